export { Sentence as View } from '../Sentence.tsx';
