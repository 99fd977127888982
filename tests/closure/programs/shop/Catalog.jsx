import classNames from 'classnames';
import { useEffect, useRef } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { Link } from 'react-router';
import styles from './Catalog.module.css';
import { useI18n } from './i18n';
import logo from './logo.svg';
import { itemAdded, loadProducts, selectLines } from './store';

const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

function Price({ amountInCents }) {
  return <b>{money.format(amountInCents / 100)}</b>;
}

export function Catalog() {
  const dispatch = useDispatch();
  const { products, phase } = useSelector((state) => state.catalog);
  const howMany = useSelector(selectLines).reduce((sum, line) => sum + line.quantity, 0);
  const { translate, locale, switchLocale } = useI18n();
  const headingRef = useRef();

  useEffect(() => {
    if (phase === 'idle') dispatch(loadProducts('price'));
    headingRef.current.dataset.loadPhase = phase;
    document.title = `Shop (${howMany})`;
  }, [dispatch, phase, howMany]);

  const handleAdd = (event) => dispatch(itemAdded(event.currentTarget.dataset.productSku));

  return (
    <>
      <h1 ref={headingRef}>
        <img src={logo} alt="" />
        {howMany ? translate('cart.itemCount', { howMany }) : translate('cart.emptyNote')}
      </h1>
      <select value={locale} onChange={(e) => switchLocale(e.target.value)}>
        <option>en</option>
        <option>fr</option>
      </select>
      {products.map((product) => (
        <div
          key={product.sku}
          className={classNames(styles.productRow, {
            [styles.soldOut]: !product.in_stock,
            onSale: product.promo?.isLive,
          })}
        >
          {product.display_name} <Price amountInCents={product.unit_price} />
          <button data-product-sku={product.sku} disabled={!product.in_stock} onClick={handleAdd}>
            Add
          </button>
        </div>
      ))}
      <Link to="/checkout">Check out</Link>
    </>
  );
}
