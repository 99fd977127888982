import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { HexColorInput, HexColorPicker, RgbaColorPicker } from './library.js';

function Page() {
  const [hex, setHex] = useState('#336699');
  const [rgba, setRgba] = useState({ r: 200, g: 100, b: 50, a: 0.5 });
  return (
    <>
      <HexColorPicker id="hex" color={hex} onChange={setHex} />
      <HexColorInput color={hex} onChange={setHex} prefixed />
      <RgbaColorPicker id="rgba" color={rgba} onChange={setRgba} />
      <p>{JSON.stringify(rgba)}</p>
    </>
  );
}

createRoot(document.getElementById('root')).render(<Page />);
