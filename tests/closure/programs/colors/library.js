export { HexColorInput, HexColorPicker, RgbaColorPicker } from 'react-colorful';
