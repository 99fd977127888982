import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { ActionLog } from './components/action-log';
import { Changes } from './components/changes';
import { CheckoutForm } from './components/checkout-form';
import { store } from './store';

const container = document.getElementById('root');
if (!container) throw new Error('index.html has no element with the id "root".');

createRoot(container).render(
  <StrictMode>
    <Provider store={store}>
      <header>
        <img src="/icon.svg" alt="" width={44} height={44} />
        <div>
          <h1>Checkout</h1>
          <p>A keytree example: each field is named by its path, and each request by a matrix.</p>
        </div>
      </header>
      <main>
        <CheckoutForm />
        <aside>
          <Changes />
          <ActionLog />
        </aside>
      </main>
    </Provider>
  </StrictMode>,
);
