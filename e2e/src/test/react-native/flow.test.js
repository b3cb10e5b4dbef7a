const { createServer } = require('node:http');

const server = createServer((request, response) => response.end(`Hello, ${request.url.slice(1)} 😀`));

beforeAll(async () => {
  await new Promise((listening) => server.listen(8099, '127.0.0.1', listening));
  await device.launchApp();
});

afterAll(() => server.close().closeAllConnections());

it('takes text and fetches', async () => {
  await element(by.id('name')).typeText('ada\n');
  await element(by.id('greet')).tap();
  await expect(element(by.text('Hello, ada 😀'))).toBeVisible();
});

it('scrolls a list', async () => {
  await waitFor(element(by.text('Row 40'))).toBeVisible().whileElement(by.id('list')).scroll(500, 'down');
  await expect(element(by.text('Row 0'))).not.toBeVisible();
});
