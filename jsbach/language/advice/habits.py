"""What people bring from other languages and notations, and how JSBach says it.

A row is its phrases, set apart by two spaces; the rule; and the cure, if that is certain. In a phrase, a space may be
left out and a ␣ may not, `a|b` is either word in any letter case, and blanks.py says what each $blank takes. No phrase
fits correct JSBach, and the table is read only where something is wrong. The first row that fits there is taken.
"""

from typing import NamedTuple


class Habit(NamedTuple):
    phrases: str
    rule: str
    cure: str | None = None
    among_notes: bool = False  # it fits only in a list, or after <:>


H = Habit

_PRINT = "print|println|printf|puts|echo|write|writeln|say|display"
_DEFINE = "def|function|func|fn|fun|void|procedure|proc|sub|define|static"
_DECLARE = "int|integer|long|float|double|char|bool|boolean|string|str|list|array|var|let|const|auto|set|local"
_LENGTH = "len|length|size|count"
_COMMENT = "a comment runs from ~~~ to ~~~"
_BLOCK = "a block runs from |: to :|"
_BOTH = "&& asks that both conditions hold"
_EITHER = "|| asks that either condition holds"
_QUOTES = "a text stands between double quotes"
_HTML = "this is an HTML entity, as a web page holds it"
_NO_TYPE = "a variable needs no type or declaration"
_HEADING = "a procedure is only its name, with a capital, and its parameters"
_CALL = "a call starts with the name, with a capital, and has no parentheses or commas around its arguments"
_DURATION = "a duration follows @, where 4 is a quarter note and 8 an eighth"

HABITS = (
    # What a web page or another keyboard leaves.
    H("&lt;:&gt;", _HTML, "<:>"),
    H("&lt;", _HTML, "<"),
    H("&gt;", _HTML, ">"),
    H("&quot;", _HTML, '"'),
    H("&amp;", _HTML, "&"),
    H("&nbsp;  &#$n;  &#$name;  &apos;", f"{_HTML}: copy the program as the browser shows it"),
    H("$lookalike", "a Cyrillic or Greek letter here only looks like the Latin one", "$lookalike"),
    # Comments, and the top of a file.
    H(
        "$start # include $rest  $start import|include|require|using|package $rest  $start from $name import $rest",
        'the built-ins need no import, and Use "file.jsb" brings in the procedures of another file',
    ),
    H("~~~ $prose  ### $prose", "this mark ends a comment that began on an earlier line: each comment needs two"),
    H("/* $any */  (* $any *)  <!-- $any -->  %{ $any %}  ~~␣$any␣~~", _COMMENT, "~~~ $any ~~~"),
    H("$start // $rest  $start --␣$rest  $start %% $rest  $start % $rest  $start ;; $rest", _COMMENT, "~~~ $rest ~~~"),
    H("// $prose  --␣$prose  ␣## $prose  ␣#␣$prose  $start #$prose", _COMMENT, "~~~ $prose ~~~"),
    H("%␣$prose", _COMMENT, "~~~ $prose ~~~", among_notes=True),
    H("%␣$unknown␣$prose", _COMMENT, "~~~ $unknown $prose ~~~"),
    H("$start ##␣$rest  $start #␣$rest", _COMMENT, "~~~ $rest ~~~"),
    H("/* $rest  (* $rest  \"\"\"  '''  ~~ $rest  $start ~ $rest", _COMMENT),
    # Procedures.
    H(
        f"{_DEFINE}|int $capitalized ( $arguments ) $rest  $start {_DEFINE} $capitalized $arguments|:",
        f"{_HEADING}: write $capitalized $arguments |: ... :|",
    ),
    H(f"$start {_DEFINE}|public|class|program $name $rest", f"{_HEADING}, as in Main |: ... :|"),
    H('␣Use "', "Use stands at the top of the file, outside all procedures"),
    H("$start $keyword", "a keyword is in small letters", "$keyword"),
    H("elif|elsif|elseif", "another condition takes two words", "else if"),
    H("otherwise |:", "the other block follows `else`", "else |:"),
    H("$start $capitalized($arguments) |:", _HEADING, "$capitalized $arguments |:"),
    H("$start $uncapitalized␣$x , $any |:", "parameters are set apart by spaces, not commas"),
    H("$start return|result $value", "<^> returns", "<^> $value"),
    H("$start return|exit|quit|stop|halt $end", "<^> leaves a procedure", "<^>"),
    H("$start call $procedure", _CALL, "$procedure"),
    # Input and output.
    H(
        f"System.out.{_PRINT}($arguments)  console.log($arguments)  {_PRINT} ( $arguments ) $end",
        "<!> prints",
        "<!> $arguments",
    ),
    H(f"$start {_PRINT} $values", "<!> prints", "<!> $values"),
    H("<␣$sign >  <$sign␣>", "a sign has no spaces inside", "<$sign>"),
    H("<!> ($commas)", "<!> takes no parentheses or commas", "<!> $commas"),
    H("$start $broken_sign", "<!> prints, <:> plays, <?> reads and <^> returns"),
    H('\\"', "a text has no escapes: one that holds straight quotes stands between “ and ”"),
    H("cout << $rest  System.out $rest", "<!> prints, with spaces between its values"),
    H('f"$quoted"  $"$quoted"  `$quoted`  .format(', 'a text holds no values, so set them side by side: <!> "x is" x'),
    H("$note'  $note,,  $name'", "the octave is a number: C4 is middle C, and C5 the one above", None, True),
    H("'$quoted'", _QUOTES, '"$quoted"'),
    H("read|readln|input ( $x )  $start read|readln|input $x $end  cin >> $x  $x <- <?>", "<?> reads", "<?> $x"),
    H(
        "$x <- int(input( $rest  $x = int(input( $rest  $x <- input|read|readln|prompt $rest  "
        '$x = input|prompt( $rest  <?> "$quoted" $x',
        "<?> reads an integer, and <!> prints a question before it: write <?> $x",
    ),
    H("input|scanf|prompt|readln($arguments)", "<?> x reads an integer, and <!> prints a question before it"),
    H("<?> $x $x2 $end  <?> $x , $x2", "<?> reads one variable", "<?> $x <?> $x2"),
    H("<?> $own[", "<?> reads into a variable, from which <- or << can go on"),
    H("$start play|playnote|playnotes $value", "<:> plays", "<:> $value"),
    # Assignment.
    H(
        "$start for ( $rest  $start for $x = $rest  $start for $x := $rest  $start for $x <- $rest  "
        "$start for $x from|of|to $rest  $start for each $rest  $start foreach $rest  in $atom to $rest",
        "a `for` loop runs over a list, as in for i in {1..5} |: ... :|",
    ),
    H(
        "$start $setting = $value  $start $setting :␣$value  $start $setting <- $value",
        "a built-in takes only its values",
        "$setting $value",
    ),
    H(f"$start {_DECLARE} $x = $value  $start {_DECLARE} $x := $value", _NO_TYPE, "$x <- $value"),
    H(f"$start {_DECLARE} $x  $start {_DECLARE}[] $x  $start $x : {_DECLARE}", f"{_NO_TYPE}: write $x <- ..."),
    H(
        "$start $n$name <-  $start _$name <-  $start $name-$name2 <-  $start $unknown␣$name <-",
        "a variable's name is a small letter, then letters, digits and _, with no type before it",
    ),
    H("$x += {$any}  $x += [$any]", "++ joins two lists", "$x <- $x ++ {$any}"),
    H("global|nonlocal $x", "a variable belongs to one procedure: pass $x as an argument, and return it with <^>"),
    *(H(f"$x {sign}= $operand", f"there is no {sign}=", f"$x <- $x {sign} $operand") for sign in "+-*%"),
    H("$start $x /= $operand", "/= means unequal", "$x <- $x / $operand"),
    H("$start $x ++ $end  $start ++$x  inc($x)", "there is no ++ that counts", "$x <- $x + 1"),
    H("$start $x -- $end  $start --$x  dec($x)", "there is no -- that counts", "$x <- $x - 1"),
    H(
        "$inside $x++$end  $x++)  $x++]  $x--$end  $x--)  $x--]",
        "a change is a statement of its own, as in $x <- $x + 1",
    ),
    H("$start $x = $value  $start $x == $value", "= compares, and <- assigns", "$x <- $value"),
    H("$x := $value  $start $x <= $value  $start $x <␣- $value", "<- assigns", "$x <- $value"),
    H("$start $atom -> $x", "<- assigns, from right to left", "$x <- $atom"),
    H("$start $x , $x2 = $rest  $start $x , $x2 <- $rest  <- $x <-", "<- sets one variable at a time"),
    H(
        "$uncapitalized <-  $uncapitalized <<  $start $uncapitalized =",
        "a variable starts with a small letter, as a capital starts a note or a procedure: write $uncapitalized <- ...",
    ),
    # Conditions and loops.
    H("true", "there is no true, and any number but 0 holds", "1"),
    H("false", "there is no false, and 0 stands for it", "0"),
    H("none|null|nil|undefined", "there is no empty value: use 0, {} for an empty list, or _ for a rest"),
    H("not in  if $atom in", "there is no test for an element: look for it with a `for` loop"),
    H("!==  <>  =!  =/=  is not  not =", "unequal is /= or !=", "/="),
    H("===  is|equals", "= compares", "="),
    H("=<", "the < comes first", "<="),
    H("=>", "the > comes first", ">="),
    H("not $condition", "a condition is negated by !", "!$condition"),
    H("and", _BOTH, "&&"),
    H("or", _EITHER, "||"),
    H("xor", "there is no xor: /= tells whether two conditions differ"),
    H("␣? $index :␣", "there is no ?: use if ... |: ... :| else |: ... :|"),
    H("break|continue", "a loop ends only by its condition, or by <^>, which leaves the procedure; `if` skips a part"),
    H("$start pass $end", "a block may be empty", ""),
    H("$start switch|case|match $value", "choose with if ... |: ... :| else if ... |: ... :|"),
    H("range(len($argument))", "indexes count from 1: write {1..#$argument}"),
    H("range($one_less)", "a range is a list, and holds both its ends", "{0..$one_less}"),
    H("range($argument , $one_less)", "a range is a list, and holds both its ends", "{$argument..$one_less}"),
    H("in $atom .. $atom2", "a range stands in braces", "in {$atom..$atom2}"),
    H("...  {$atom to $atom2}  {$n:$n2}  range(", "a range has two dots, in braces, and steps by 1: {1..5}"),
    H("$start repeat|loop|do $atom $end  $start repeat $atom times", "a loop is for i in {1..$atom} |: ... :|"),
    H("$start repeat|loop|do $end  $start do {  $start until $value", "a loop is while ... |: ... :|"),
    H("then|begin |:  $inside do |:", _BLOCK, "|:"),
    H("then|begin|endif|endwhile|endfor|fi|done  $start end $rest  do $end  $start } else", _BLOCK),
    # Arithmetic.
    H("mod", "the remainder is %", "%"),
    H("div  //", "/ divides, and always rounds down", "/"),
    H("**", "a power is ^", "^"),
    H("pow($argument , $argument2)", "a power is ^", "$argument ^ $argument2"),
    H("random.randint($arguments)  randint($arguments)", "a random number has a built-in", "(Random $arguments)"),
    H("random.choice($arguments)  choice($arguments)", "a random element has a built-in", "(Choose $arguments)"),
    H("rand|random()  Math.random()  random[", "(Random a b) gives a random integer from a to b"),
    H("str|string($argument)  $own.tostring()", "<!> prints any value as it is, and (Text x) makes a text of one"),
    H(
        "abs|min|max|sum|sqrt|round|floor|int($arguments)",
        "there is no such function: write a procedure that <^> returns it",
    ),
    H("$n$own", "a product needs its sign", "$n * $own"),
    H("$n($arguments)", "a product needs its sign", "$n * ($arguments)"),
    # Lists.
    H(f"{_LENGTH}|sizeof($argument)", "# gives a length", "#$argument"),
    H(f"$x.{_LENGTH}()  $x.{_LENGTH}  {_LENGTH} $x  $x# $end", "# gives a length", "#$x"),
    H("$x.append|push|add|push_back($argument)  append|push($x , $argument)", "<< appends", "$x << $argument"),
    H("$start append|push|add $own $value", "<< appends", "$own << $value"),
    H("$x.pop|remove|splice|erase($arguments)", "8< cuts out an element by its index, and 8< $x[#$x] the last"),
    H("$start del|delete|remove $x", "8< cuts out an element", "8< $x"),
    H("sorted($arguments)", "a sorted list is a new one", "(Sort $arguments)"),
    H("reversed($arguments)", "a reversed list is a new one", "(Reverse $arguments)"),
    H("list|array()  new $name", "an empty list is {}, and << makes it longer"),
    H(", }", "a list has no comma at its end", "}"),
    H("$own[-1]", "indexes count from 1, so the last is the length", "$own[#$own]"),
    H("$own[$index..$index2]", "a part of a list is a Slice", "(Slice $own $index $index2)"),
    H("$own[$index:  $own[:", "a part of a list is (Slice $own first last), and indexes count from 1"),
    H("$own[$index , $index2]", "each index has its own brackets", "$own[$index][$index2]"),
    H("$own($arguments)", "an index is $own[$arguments], and a product $own * ($arguments)"),
    H("$own.$procedure($arguments)", "there are no methods: write $own <- ($procedure $own $arguments)"),
    H("$name.$name2($arguments)", "there are no methods: a call is Name a b"),
    # Texts without their quotes, and calls.
    H("Chord $notes", "a chord is a list inside the list that is played: <:> {{$notes}}"),
    H("$start $wants_text $words", _QUOTES, '$wants_text "$words"'),
    H("( $wants_text $word )", _QUOTES, '($wants_text "$word")'),
    H("( $wants_text $word␣$n", _QUOTES, '($wants_text "$word" $n'),
    H("$wants_text_next $atom $unknown", _QUOTES, '$wants_text_next $atom "$unknown"'),
    H("Meter $n / $n2", "a meter is two numbers", "Meter $n $n2"),
    H("Hold|Stretch $atom $n / $n2", "the fraction is two numbers, with no /: write $n $n2"),
    H('$start bpm|speed $rest  Tempo "', "Tempo 100 sets the quarter notes a minute"),
    H('$start time|timesignature $rest  \\time $rest  Meter "', "Meter 3 4 sets the time signature"),
    H("$start volume|velocity $rest", 'Dynamic "mf" sets how loud a voice plays, from "pp" to "ff"'),
    H("$start rest|wait|sleep|pause $rest", "a rest is _, and is played like a note: <:> _@2"),
    H("$start X|T|M|L|Q|K|V:$rest", 'what an ABC header sets has a built-in: Title "Air", Meter 3 4, Key "G"'),
    H("\\$name", 'there are no commands with \\: a built-in starts with a capital, as in Key "G"'),
    H("$start $capitalized ($commas) $end", _CALL, "$capitalized $commas"),
    H("$start $miscased($arguments) $end", _CALL, "$miscased $arguments"),
    H("$inside $procedure($arguments)", "a call that gives a value stands in parentheses", "($procedure $arguments)"),
    H("$start $miscased", "a procedure's name starts with a capital, and letter case counts", "$miscased"),
    H("($miscased␣  &$miscased", "a procedure's name starts with a capital, and letter case counts: write $miscased"),
    H("Map|Filter|Apply␣$procedure", "a procedure as a value is its name after &: write &$procedure"),
    H("$variable", "letter case counts", "$variable"),
    # Notes.
    H("$letter$n$accidental", "the accidental comes before the octave", "$letter$accidental$n"),
    H("$chord", 'a chord is a list inside the list that is played: {{C E G}}, or {(Chord "$chord")}'),
    H("$letter␣sharp", "a sharp is # after its letter", "$letter#"),
    H("$letter␣flat", "a flat is b after its letter", "${letter}b"),
    H("$joined", "notes are set apart by spaces", "$joined"),
    H("$atom@$fourfold..", "a duration takes one dot, and Hold makes any other", "(Hold $atom 7 $fourfold)"),
    H("$atom@1/$n  $atom@(1/$n)", _DURATION, "$atom@$n"),
    H("$atom@$n/$n2  $atom@($n/$n2)", "Hold makes a duration of any fraction", "(Hold $atom $n $n2)"),
    H("$atom@$n.$n2", f"{_DURATION}; a dot adds half, as in $atom@4., and (Hold $atom 3 8) makes any fraction"),
    H("$note:$n  $note/$n  $note*$n  $note($n)  $note.$n  $play $note $n", f"{_DURATION}: $note@8"),
    H("$note.␣  $note.}", f"{_DURATION}, and a dot follows the duration: $note@4."),
    H("$letter$short", _DURATION, "$letter@$short"),
    H("r|z|rest|silence  r$n  z$n  _$n", "a rest is _, and takes a duration as a note does: _@8", None, True),
    H("$spellings", "a note is a capital from A to G, then # or b, then the octave", "$spellings", True),
    H("^$letter  #$letter", "the sharp follows its note", "$letter#", True),
    H("=$letter", "the natural follows its note", "${letter}n", True),
    H("_$letter", "the flat follows its note", "${letter}b", True),
    H("$atom ~", "there are no ties: give one note the whole length, as in C@2", None, True),
    H("< $notes >", "a chord is a list inside the list that is played: {{$notes}}", None, True),
    H("$note > $note2  $note < $note2", "a dotted rhythm is written out, as in $note@8. $note2@16", None, True),
    H("( $notes )  ( $atom , $any )", "a list stands in braces: {C D E}"),
    H("{ |:  $note :| }", 'a repeat sign is a statement between two lists: Bar "|:"', None, True),
    H("$bar", 'a list needs no bar lines: Meter sets the bars, and Bar "||" places a special one', None, True),
    H("$play $notes $end", "<:> plays one note or one list", "$play {$notes}"),
    H("$play $atoms $end", "<:> plays one value: join two lists with ++, or put notes in braces"),
    H("<- $notes $end", "a list stands in braces", "<- {$notes}"),
    # What is left over.
    H("$atom␣&␣$atom2  $atom&$x", _BOTH),
    H("$atom | $atom2", _EITHER),
    H(";", "statements need no ; between them", ""),
)
