export { listProjects as readShelf } from '../../storage/projects';
export { hasUnsavedWork } from '../../storage/repository';
