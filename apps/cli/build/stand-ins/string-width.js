// yargs measures only our help, which is ASCII.
export default function stringWidth(text) {
  return text.length;
}
