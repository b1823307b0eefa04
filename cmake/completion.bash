# shellcheck shell=bash
# Bash completion for kindred. Flags come from its own help; anything else completes as a file.
_kindred() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=""
  if ((COMP_CWORD == 1)); then
    choices="compare course list show extract search index moss step --help --version"
  elif [[ $word == -* ]]; then
    choices=$("${COMP_WORDS[0]}" "${COMP_WORDS[1]}" --help 2>/dev/null |
      sed -nE 's/^  (-[a-z], )?(-[-a-z]+).*/\2/p')
  else
    case $previous in
      index) ((COMP_CWORD == 2)) && choices="add list remove check upgrade" ;;
      --layout)
        choices="autolab blackboard brightspace canvas classroom codegrade gradescope ilias moodle
          prairielearn sakai submitty teams vpl essaydownload git rows entries single project"
        ;;
      --log-format) choices="text json" ;;
      --color) choices="auto always never" ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _kindred kindred
