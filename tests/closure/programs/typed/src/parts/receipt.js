import './receipt.css';

export const Receipt = ({ count }) => <small>{count} tickets</small>;
