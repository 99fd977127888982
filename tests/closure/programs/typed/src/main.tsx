import classNames from 'classnames';
import { useState, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { Tariff, type Ticket } from '@/lib/fares';
import { Zone } from './lib/zone.ts';
import { Receipt } from './parts/receipt.js';
import { format } from './vendor/money.cjs';

const tariff = new Tariff(140);

function Machine(): ReactElement {
  const [tickets, setTickets] = useState<Ticket[]>([]);
  const buttons: ReactElement[] = [];
  for (let zone = Zone.Inner; zone <= Zone.Airport; zone++) {
    const offer = { zone, caption: Zone[zone] };
    const buy = (): void =>
      setTickets([...tickets, { zone: offer.zone, isReturn: offer.zone === Zone.Airport }]);
    buttons.push(
      <button key={zone} onClick={buy}>
        {offer.caption}
      </button>,
    );
  }
  const total = tickets.reduce((sum, ticket) => sum + tariff.priceOf(ticket), 0);
  return (
    <main className={classNames('machine', { isInUse: total > 0 })}>
      {buttons}
      <Receipt count={tickets.length} />
      <output>{format(total)}</output>
    </main>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(<Machine />);
