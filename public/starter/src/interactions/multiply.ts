// Gives text rather than a number, because only text can be written into a Text's content.
function multiply({ quantity, price }: { quantity: number; price: number }): string {
  return (quantity * price).toFixed(2);
}
