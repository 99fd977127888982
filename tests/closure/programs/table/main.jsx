import {
  createColumnHelper,
  flexRender,
  getCoreRowModel,
  getFilteredRowModel,
  getSortedRowModel,
  useReactTable,
} from '@tanstack/react-table';
import { createRoot } from 'react-dom/client';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

const useBirds = create(
  persist(
    (set) => ({
      birds: [
        { commonName: 'Wren', wing: { spanCm: 15 }, timesSeen: 4 },
        { commonName: 'Heron', wing: { spanCm: 185 }, timesSeen: 1 },
        { commonName: 'Robin', wing: { spanCm: 21 }, timesSeen: 9 },
      ],
      spot: (name) =>
        set(({ birds }) => ({
          birds: birds.map((it) =>
            it.commonName === name ? { ...it, timesSeen: it.timesSeen + 1 } : it,
          ),
        })),
    }),
    { name: 'birds' },
  ),
);

function Spot({ birdName }) {
  const spot = useBirds((state) => state.spot);
  return <button onClick={() => spot(birdName)}>Saw a {birdName}</button>;
}

const column = createColumnHelper();
const columns = [
  column.accessor('commonName', { header: 'Bird' }),
  column.accessor('wing.spanCm', { header: 'Span', cell: (info) => `${info.getValue()} cm` }),
  column.accessor((row) => row.timesSeen, { id: 'seen', header: 'Seen' }),
  column.display({ id: 'spot', cell: ({ row }) => <Spot birdName={row.original.commonName} /> }),
];

function Birds() {
  const table = useReactTable({
    data: useBirds((state) => state.birds),
    columns,
    getCoreRowModel: getCoreRowModel(),
    getSortedRowModel: getSortedRowModel(),
    getFilteredRowModel: getFilteredRowModel(),
  });
  return (
    <>
      <input onChange={(e) => table.setGlobalFilter(e.target.value)} />
      <table>
        <tbody>
          <tr>
            {table.getFlatHeaders().map((header) => (
              <th key={header.id} onClick={header.column.getToggleSortingHandler()}>
                {flexRender(header.column.columnDef.header, header.getContext())}
                {{ asc: ' ▲', desc: ' ▼' }[header.column.getIsSorted()]}
              </th>
            ))}
          </tr>
          {table.getRowModel().rows.map((row) => (
            <tr key={row.id}>
              {row.getVisibleCells().map((cell) => (
                <td key={cell.id}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

createRoot(document.getElementById('root')).render(<Birds />);
