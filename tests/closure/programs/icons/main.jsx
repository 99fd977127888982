import { Heart, Star, Trash } from 'lucide-react';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

function Toolbar() {
  const [isLiked, setLiked] = useState(false);
  const Mark = isLiked ? Heart : Star;
  return (
    <button onClick={() => setLiked(!isLiked)}>
      <Mark size={16} />
      <Trash color="gray" />
      {isLiked ? 'Liked' : 'Like'}
    </button>
  );
}

createRoot(document.getElementById('root')).render(<Toolbar />);
