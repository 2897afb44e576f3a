import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu } from '../../components/menu';
import { ProjectItems } from './project-items';

export function ProjectsMenu(): ReactNode {
  return (
    <Menu label="Projects" className="projects-menu" trigger={{ icon: ChevronDown, children: 'Projects' }}>
      <ProjectItems />
    </Menu>
  );
}
