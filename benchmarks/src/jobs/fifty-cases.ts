/** What one writes without a library, and so the floor for `switchReducer`. */
export function reduceByHand(state = 0, action: { type: string }): number {
  // prettier-ignore
  switch (action.type) {
    case 'counter/add0': return state + 0; case 'counter/add1': return state + 1;
    case 'counter/add2': return state + 2; case 'counter/add3': return state + 3;
    case 'counter/add4': return state + 4; case 'counter/add5': return state + 5;
    case 'counter/add6': return state + 6; case 'counter/add7': return state + 7;
    case 'counter/add8': return state + 8; case 'counter/add9': return state + 9;
    case 'counter/add10': return state + 10; case 'counter/add11': return state + 11;
    case 'counter/add12': return state + 12; case 'counter/add13': return state + 13;
    case 'counter/add14': return state + 14; case 'counter/add15': return state + 15;
    case 'counter/add16': return state + 16; case 'counter/add17': return state + 17;
    case 'counter/add18': return state + 18; case 'counter/add19': return state + 19;
    case 'counter/add20': return state + 20; case 'counter/add21': return state + 21;
    case 'counter/add22': return state + 22; case 'counter/add23': return state + 23;
    case 'counter/add24': return state + 24; case 'counter/add25': return state + 25;
    case 'counter/add26': return state + 26; case 'counter/add27': return state + 27;
    case 'counter/add28': return state + 28; case 'counter/add29': return state + 29;
    case 'counter/add30': return state + 30; case 'counter/add31': return state + 31;
    case 'counter/add32': return state + 32; case 'counter/add33': return state + 33;
    case 'counter/add34': return state + 34; case 'counter/add35': return state + 35;
    case 'counter/add36': return state + 36; case 'counter/add37': return state + 37;
    case 'counter/add38': return state + 38; case 'counter/add39': return state + 39;
    case 'counter/add40': return state + 40; case 'counter/add41': return state + 41;
    case 'counter/add42': return state + 42; case 'counter/add43': return state + 43;
    case 'counter/add44': return state + 44; case 'counter/add45': return state + 45;
    case 'counter/add46': return state + 46; case 'counter/add47': return state + 47;
    case 'counter/add48': return state + 48; case 'counter/add49': return state + 49;
    default: return state;
  }
}
