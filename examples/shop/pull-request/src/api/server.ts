import express from 'express';
import { postOrder, postReturn } from './handlers.ts';

export const app = express();

app.post('/api/orders', (request, response) => response.json(postOrder(request.body.cart, request.body)));
app.post('/api/refunds', (request, response) => response.json(postReturn(request.body.order, request.body)));
