import { ChevronDown } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Menu } from '../../components/menu';

const ProjectItems = lazy(async () => ({ default: (await import('./project-items')).ProjectItems }));

export function ProjectsMenu(): ReactNode {
  return (
    <Menu label="Projects" className="projects-menu" trigger={{ icon: ChevronDown, children: 'Projects' }}>
      <ProjectItems />
    </Menu>
  );
}
