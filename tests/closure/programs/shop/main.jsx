import ReactDOM from 'react-dom/client';
import { Provider } from 'react-redux';
import { createHashRouter, RouterProvider } from 'react-router';
import { Catalog } from './Catalog';
import { Checkout } from './Checkout';
import { I18nProvider } from './i18n';
import { store } from './store';

const router = createHashRouter([
  { path: '/', Component: Catalog },
  { path: '/checkout', element: <Checkout shippingRates={{ standard: 3, nextDay: 9 }} /> },
]);

if (process.env.NODE_ENV === 'test') window.store = store;

ReactDOM.createRoot(document.querySelector('#root')).render(
  <Provider store={store}>
    <I18nProvider>
      <RouterProvider router={router} />
    </I18nProvider>
  </Provider>,
);
