import { configureStore, createAsyncThunk, createSelector, createSlice } from '@reduxjs/toolkit';
import { request } from './api';

export const loadProducts = createAsyncThunk('catalog/load', async (sortBy) => {
  const { results } = await request('/api/products', { query: { sortBy, perPage: '20' } });
  return results;
});

const catalog = createSlice({
  name: 'catalog',
  initialState: { products: [], phase: 'idle' },
  reducers: {},
  extraReducers: (builder) => {
    builder.addCase(loadProducts.fulfilled, (state, action) => {
      state.products = action.payload;
      state.phase = 'ready';
    });
  },
});

const basket = createSlice({
  name: 'basket',
  initialState: { quantityBySku: {} },
  reducers: {
    itemAdded(state, { payload: sku }) {
      state.quantityBySku[sku] = (state.quantityBySku[sku] ?? 0) + 1;
    },
    emptied: () => ({ quantityBySku: {} }),
  },
});

export const { itemAdded, emptied } = basket.actions;

export const selectLines = createSelector(
  [(state) => state.catalog.products, (state) => state.basket.quantityBySku],
  (products, quantities) =>
    products
      .filter(({ sku }) => sku in quantities)
      .map(({ sku, unit_price }) => ({ sku, quantity: quantities[sku], unitPrice: unit_price })),
);

export const store = configureStore({
  reducer: { catalog: catalog.reducer, basket: basket.reducer },
});
