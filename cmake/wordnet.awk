# Prints WordNet's synonyms for src/tokenize/prose/english.cpp, which describes the lines. Give it
# cntlist.rev, and then the four index files.
#
# Only words that WordNet's sample of English has are taken. Two are synonyms if one of the first
# two senses of either is a sense of the other. Rarer words and senses found no more rewrites.
FILENAME ~ /cntlist/ {
  uses[substr($1, 1, index($1, "%") - 1)] += $3
  next
}
/^[a-z]+ / && $(NF - $3) > 0 {
  for (sense = 1; sense <= $3; ++sense) {
    meaning = $2 $(NF - $3 + sense)
    members[meaning] = members[meaning] " " $1
    if (sense <= 2) usual[++count] = $1 " " meaning
  }
}
function line_of(word) {
  if (!(word in lines)) words[lines[word] = size++] = word
  return lines[word]
}
END {
  for (at = 1; at <= count; ++at) {
    split(usual[at], both, " ")
    for (other = split(members[both[2]], others, " "); other > 0; --other) {
      if (others[other] == both[1]) continue
      own = line_of(both[1])
      synonyms[own] = synonyms[own] " " line_of(others[other])
    }
  }
  for (at = 0; at < size; ++at) print words[at], uses[words[at]] + 0 synonyms[at]
}
