// Drawing units, rounded finer than a screen shows: quicker to write and parse than seventeen figures.

export const tenths = (length: number): number => Math.round(length * 10) / 10;
export const hundredths = (length: number): number => Math.round(length * 100) / 100;
