import clsx from 'clsx';
import { useSelector } from 'react-redux';
import { NavLink, Outlet, Route, Routes } from 'react-router';
import { CardDetails, Lanes, NewCard } from './components/';
import seed from './seed.json';
import { selectPointsByLane } from './store';

function Layout({ headingText }) {
  const linkClass = ({ isActive }) => clsx('tab', { current: isActive });
  return (
    <>
      <h1>{headingText}</h1>
      <NavLink to="/" end className={linkClass}>
        Board
      </NavLink>
      <NavLink to="/new" className={linkClass}>
        New card
      </NavLink>
      <NavLink to="/totals" className={linkClass}>
        Totals
      </NavLink>
      <Outlet />
    </>
  );
}

function Totals() {
  const points = useSelector(selectPointsByLane, (a, b) => JSON.stringify(a) === JSON.stringify(b));
  return (
    <dl>
      {Object.entries(points).map(([lane, total]) => (
        <div key={lane}>
          <dt>{lane}</dt>
          <dd>{total}</dd>
        </div>
      ))}
    </dl>
  );
}

export default function App() {
  return (
    <Routes>
      <Route element={<Layout headingText={seed.teamName} />}>
        <Route index element={<Lanes />} />
        <Route path="new" element={<NewCard />} />
        <Route path="cards/:cardId" element={<CardDetails />} />
        <Route path="totals" element={<Totals />} />
      </Route>
    </Routes>
  );
}
