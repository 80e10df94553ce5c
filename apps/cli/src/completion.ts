import type { Command } from "./command.js";
import { GLOBAL_OPTIONS } from "./options.js";

function wordsAt(position: number, commands: readonly Command[]): string {
  return [...new Set(commands.flatMap(({ name }) => name.split(" ")[position] ?? []))].join(" ");
}

/** Sets `offers` from `current`, `previous` and `typed`, in the syntax that bash and zsh share. Empty means files. */
function offers(commands: readonly Command[]): string {
  const optionsOf = ({ options }: Command): Command["options"] => ({ ...options, ...GLOBAL_OPTIONS, help: {} });
  const all = Object.entries(Object.assign({}, ...commands.map(optionsOf)) as Command["options"]);
  const values = all.flatMap(([name, { choices }]) =>
    choices ? [`    --${name}) offers="${choices.join(" ")}" ;;`] : [],
  );
  const flags = commands.map((command) => {
    const names = Object.keys(optionsOf(command)).map((name) => (name === "hints" ? "--no-hints" : `--${name}`));
    return `        "${command.name} "*) offers="${names.join(" ")}" ;;`;
  });
  return `  case "$previous" in
${values.join("\n")}
    *)
      if [[ -z $typed ]]; then offers="${wordsAt(0, commands)} --help --version"
      elif [[ $typed == tig ]]; then offers="${wordsAt(1, commands)}"
      elif [[ $typed == completion ]]; then offers="bash zsh"
      elif [[ $current == -* ]]; then
        case "$typed " in
${flags.map((line) => `  ${line}`).join("\n")}
        esac
      fi ;;
  esac`;
}

export function bashCompletion(commands: readonly Command[]): string {
  return `_confshift() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]} offers=
  local typed=\${COMP_WORDS[*]:1:COMP_CWORD-1}
  if [[ $current == = ]]; then current=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
${offers(commands)}
  COMPREPLY=($(compgen -W "$offers" -- "$current"))
}
complete -o default -F _confshift confshift
`;
}

export function zshCompletion(commands: readonly Command[]): string {
  return `#compdef confshift
_confshift() {
  local current=$words[CURRENT] previous=$words[CURRENT-1] typed="\${words[2,CURRENT-1]}" offers=
  if compset -P '--*='; then previous=\${current%%=*}; fi
${offers(commands)}
  if [[ -n $offers ]]; then compadd -- \${=offers}; else _files; fi
}
if [[ $funcstack[1] == _confshift ]]; then _confshift; else compdef _confshift confshift; fi
`;
}
