import type { Zone } from './zone.ts';

export interface Ticket {
  readonly zone: Zone;
  isReturn?: boolean;
}

export class Tariff {
  constructor(private readonly pencePerZone: number) {}

  priceOf({ zone, isReturn = false }: Ticket): number {
    return zone * this.pencePerZone * (isReturn ? 2 : 1);
  }
}
