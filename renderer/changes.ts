/** Wraps `draw` so that it runs only when the plain data that it is given differs from the last time. */
export function whenChanged<Data>(draw: (data: Data) => void): (data: Data) => void {
  let drawn: string | undefined;
  return (data) => {
    const wanted = JSON.stringify(data);
    if (wanted === drawn) return;
    drawn = wanted;
    draw(data);
  };
}
