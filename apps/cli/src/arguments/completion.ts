import { type Command, optionsOf } from "../command.js";
import { choicesOf, flagsOf } from "./usage.js";

/** The words that can come next in a command's name, after each start of one. */
function nextWords(commands: readonly Command[]): Map<string, string[]> {
  const next = new Map<string, string[]>([["completion", ["bash", "zsh"]]]);
  for (const words of [...commands.map(({ name }) => name.split(" ")), ["--help"], ["--version"]]) {
    for (const [index, word] of words.entries()) {
      const start = words.slice(0, index).join(" ");
      next.set(start, [...new Set(next.get(start)).add(word)]);
    }
  }
  return next;
}

/** Sets `offers` from `current`, `previous` and `typed`, in the syntax that bash and zsh share. Empty means files. */
function offers(commands: readonly Command[], formatNames: readonly string[]): string {
  const offer = (pattern: string, words: readonly string[]): string => `    ${pattern}) offers="${words.join(" ")}" ;;`;
  const values = commands
    .flatMap((command) => Object.entries(optionsOf(command)))
    .flatMap(([name, option]) => {
      const choices = choicesOf(option, formatNames);
      return choices ? offer(`--${name}`, choices) : [];
    });
  return `  [[ $current == -* ]] && case "$typed " in
${commands.map((command) => offer(`"${command.name} "*`, flagsOf(command))).join("\n")}
  esac
  case "$typed" in
${[...nextWords(commands)].map(([start, words]) => offer(`"${start}"`, words)).join("\n")}
  esac
  case "$previous" in
${[...new Set(values)].join("\n")}
  esac`;
}

export function bashCompletion(commands: readonly Command[], formatNames: readonly string[]): string {
  return `_confshift() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} offers=
  local typed=\${COMP_WORDS[*]:1:COMP_CWORD-1}
  if [[ $current == = ]]; then current=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
${offers(commands, formatNames)}
  COMPREPLY=($(compgen -W "$offers" -- "$current"))
}
complete -o default -F _confshift confshift
`;
}

export function zshCompletion(commands: readonly Command[], formatNames: readonly string[]): string {
  return `#compdef confshift
_confshift() {
  local current=$words[CURRENT] previous=$words[CURRENT-1] typed="\${words[2,CURRENT-1]}" offers=
  if compset -P '--*='; then previous=\${current%%=*}; fi
${offers(commands, formatNames)}
  if [[ -n $offers ]]; then compadd -- \${=offers}; else _files; fi
}
if [[ $funcstack[1] == _confshift ]]; then _confshift; else compdef _confshift confshift; fi
`;
}
