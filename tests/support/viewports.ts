export const DESKTOP = { width: 1280, height: 900 };
export const PHONE = { width: 375, height: 740 };
