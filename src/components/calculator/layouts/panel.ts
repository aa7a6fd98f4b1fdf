export { Details } from '../Details.tsx';
export { Panel as View } from '../Panel.tsx';
