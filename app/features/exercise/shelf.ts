export { listSets as onShelf, readSet as shelved } from '../../storage/exercises';
export { DRAFT as DRAFTS } from '../../storage/keys';
