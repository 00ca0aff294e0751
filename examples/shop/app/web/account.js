const post = (path, form) => fetch(`/api${path}`, { method: 'POST', body: JSON.stringify(form) });

export const placeOrder = (form) => post('/orders', form);
export const sendBack = (form) => post('/returns', form);
