:- module(pieces,
          [ text_pieces/3,              % +Text, +Options, -Pieces
            quotation_mark/1            % +Mark
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module('../hangul').
:- use_module('../hanja').

/** <module> Text to runs of one script, with brackets and quotations nested

A piece is piece(Content, Spaced, Start, End). Spaced is 1 after white space, else 0. Content is

  - hangul(Atom, Read), in which any Hanja has been read; the first Read syllables were Hanja
  - number(Atom), latin(Atom) or symbol(Atom), as written
  - gloss(Hanja), for Hanja in brackets after a word
  - aside(Open, Pieces, Close), for anything else in brackets
  - quoted(Open, Pieces, Close)
*/

%!  text_pieces(+Text, +Options, -Pieces) is det.

text_pieces(Text, Options, Pieces) :-
    string_codes(Text, Codes),
    (   memberchk(readings(Readings), Options)
    ->  true
    ;   Readings = []
    ),
    runs(Codes, 0, 1, Runs),
    nest(Runs, Balanced),
    begun_earlier(Balanced, Nested),
    read_hanja(Nested, Readings, Pieces).

runs([], _, _, []).
runs([Code|Codes], At, Spaced, Pieces) :-
    script(Code, Script),
    (   Script == space
    ->  Next is At + 1,
        runs(Codes, Next, 1, Pieces)
    ;   run(Script, Type, Run, [Code|Codes], Rest),
        atom_codes(Atom, Run),
        length(Run, Length),
        End is At + Length,
        Content =.. [Type, Atom],
        Pieces = [piece(Content, Spaced, At, End)|More],
        runs(Rest, End, 0, More)
    ).

script(Code, Script) :-
    (   syllable_code(Code) -> Script = hangul
    ;   blank(Code) -> Script = space
    ;   Code >= 0'0, Code =< 0'9 -> Script = digit
    ;   letter(Code) -> Script = letter
    ;   hanja_character(Code) -> Script = hanja
    ;   old_hangul(Code) -> Script = old
    ;   Script = symbol
    ).

blank(Code) :- Code =< 32, !.
blank(Code) :- Code >= 127, Code =< 160, !.
blank(Code) :- Code >= 0x2000, Code =< 0x200F, !.
blank(Code) :- memberchk(Code, [0x2028, 0x2029, 0x202F, 0x2060, 0x3000, 0xFEFF]).

letter(Code) :- Code >= 0'a, Code =< 0'z, !.
letter(Code) :- Code >= 0'A, Code =< 0'Z, !.
letter(Code) :- Code >= 0xC0, Code < 0x1100, Code =\= 0xD7, Code =\= 0xF7, !.
letter(Code) :- Code >= 0x1E00, Code < 0x2000, !.
letter(Code) :- Code >= 0x3041, Code < 0x30FB.

old_hangul(Code) :- Code >= 0x1100, Code < 0x1200, !.
old_hangul(Code) :- Code >= 0xE000, Code < 0xF900.

run(hangul, Type, Run) --> span(hangul, Syllables), old_tail(Syllables, Type, Run).
run(old, latin, Run) --> old_run(Run).
run(hanja, hanja, Run) --> span(hanja, Run).
run(digit, number, Run) --> number_run(Run).
run(letter, latin, Run) --> ( address(Run) -> [] ; latin_run(Run) ).
run(symbol, symbol, [Code|Dots]) --> [Code], ( { Code == 0'. } -> dots(Dots) ; { Dots = [] } ).

span(Script, [Code|Codes]) --> [Code], { script(Code, Script) }, !, span(Script, Codes).
span(_, []) --> [].

% NFC composes the modern part of an Old Hangul syllable, so the word around it is kept as written.
old_tail(Syllables, latin, Run) --> [Code], { old_hangul(Code) }, !, old_run(Rest), { append(Syllables, [Code|Rest], Run) }.
old_tail(Syllables, hangul, Syllables) --> [].

old_run([Code|Codes]) --> [Code], { old_hangul(Code) }, !, old_run(Codes).
old_run([]) --> [].

dots([0'.|Dots]) --> ".", !, dots(Dots).
dots([]) --> [].

number_run(Run) --> span(digit, Digits), number_tail(Tail), { append(Digits, Tail, Run) }.

number_tail([0',|Run]) --> ",", \+ \+ thousands, !, number_run(Run).
number_tail([Mark|Run]) --> [Mark], { memberchk(Mark, `.:`) }, ahead(digit), !, number_run(Run).
number_tail([]) --> [].

thousands --> span(digit, Digits), { Digits = [_, _, _] }.

ahead(Script), [Code] --> [Code], { script(Code, Script) }.

latin_run([Code|Codes]) --> [Code], { script(Code, Script), memberchk(Script, [letter, digit]) }, !, latin_run(Codes).
latin_run([Code|Codes]) --> [Code], { memberchk(Code, `.-'’&@_/`) }, ( ahead(letter) ; ahead(digit) ), !, latin_run(Codes).
latin_run([]) --> [].

address(Run) --> span(letter, Scheme), "://", address_tail(Tail), { append([Scheme, `://`, Tail], Run) }.

address_tail([Code|Codes]) -->
    [Code],
    { Code > 32, Code < 127, \+ memberchk(Code, `"<>()`) },
    (   { memberchk(Code, `.,`) } -> ( ahead(letter) ; ahead(digit) ) ; [] ),
    !,
    address_tail(Codes).
address_tail([]) --> [].

%   A stack of open brackets, each with the pieces read since, last first. A bracket that is never
%   closed stays an ordinary symbol.

nest(Runs, Pieces) :-
    foldl(nest_piece, Runs, [open(none, [])], Stack),
    unwind(Stack, [open(none, Reversed)]),
    !,
    reverse(Reversed, Pieces).

nest_piece(Piece, Stack0, Stack) :-
    Piece = piece(symbol(Mark), Spaced, _, End),
    \+ ( pair(Mark, Mark, _), Spaced == 1 ),
    closes_any(Mark, Stack0),
    unwind(Stack0, [open(piece(symbol(Open), Before, Start, _), Reversed), open(Outer, Siblings)|Rest]),
    pair(Open, Mark, Kind),
    Reversed \== [],
    !,
    reverse(Reversed, Inside),
    Content =.. [Kind, Open, Inside, Mark],
    Stack = [open(Outer, [piece(Content, Before, Start, End)|Siblings])|Rest].
nest_piece(Piece, Stack, [open(Piece, [])|Stack]) :-
    Piece = piece(symbol(Mark), _, _, _),
    pair(Mark, _, _),
    \+ length_at_least(Stack, 8),
    !.
nest_piece(Piece, [open(Open, Pieces)|Stack], [open(Open, [Piece|Pieces])|Stack]).

closes_any(Mark, Stack) :-
    member(open(piece(symbol(Open), _, _, _), _), Stack),
    pair(Open, Mark, _),
    !.

% The last sentence of a longer quotation has only its closing mark: 오지 않겠다"라고 말했다.
begun_earlier(Pieces, [piece(quoted(Open, Inside, Close), 1, Start, End), Particle|Later]) :-
    member(Open-Close, ['"'-'"', '“'-'”']),
    append(Inside, [piece(symbol(Close), 0, _, End), Particle|Later], Pieces),
    Particle = piece(hangul(_), 0, _, _),
    last(Inside, piece(Last, _, _, _)),
    memberchk(Last, [hangul(_), symbol('.'), symbol(?), symbol(!)]),
    Inside = [piece(_, _, Start, _)|_],
    !.
begun_earlier(Pieces, Pieces).

length_at_least(List, Length) :- nth1(Length, List, _), !.

unwind(Stack, Stack).
unwind([open(Piece, Inner), open(Outer, Siblings)|Rest], Stack) :-
    append(Inner, [Piece|Siblings], Pieces),
    unwind([open(Outer, Pieces)|Rest], Stack).

pair('(', ')', aside). pair('[', ']', aside). pair('（', '）', aside). pair('〔', '〕', aside). pair('【', '】', aside).
pair('"', '"', quoted). pair('“', '”', quoted). pair('“', '"', quoted). pair('"', '”', quoted).
pair('\'', '\'', quoted). pair('‘', '’', quoted). pair('‘', '\'', quoted). pair('\'', '’', quoted).
pair('『', '』', quoted). pair('「', '」', quoted). pair('《', '》', quoted). pair('〈', '〉', quoted).
pair('≪', '≫', quoted). pair('｢', '｣', quoted). pair('<', '>', quoted).

%!  quotation_mark(+Mark) is semidet.

quotation_mark(Mark) :- once(( pair(Mark, _, quoted) ; pair(_, Mark, quoted) )).

read_hanja([], _, []).
read_hanja([piece(Content0, Spaced, Start, End)|Pieces0], Readings, Pieces) :-
    read_content(Content0, Start, Readings, Content),
    read_hanja(Pieces0, Readings, Rest),
    (   Content = hangul(Left, Read),
        Rest = [piece(hangul(Right, _), 0, _, Last)|Later]
    ->  atom_concat(Left, Right, Joined),
        Pieces = [piece(hangul(Joined, Read), Spaced, Start, Last)|Later]
    ;   Pieces = [piece(Content, Spaced, Start, End)|Rest]
    ).

read_content(hangul(Run), _, _, hangul(Run, 0)) :- !.
read_content(hanja(Run), Start, Readings, Content) :-
    !,
    findall(Index-Syllable, ( member(At-Syllable, Readings), Index is At - Start, Index >= 0 ), Hints),
    hanja_reading(Run, Hints, Hangul),
    (   text_jamo(Hangul, _)
    ->  atom_length(Hangul, Read),
        Content = hangul(Hangul, Read)
    ;   Content = latin(Run)
    ).
read_content(aside(_, Inside, _), Start, _, gloss(Hanja)) :-
    Start > 0,
    maplist(gloss_part, Inside, Parts),
    atomic_list_concat(Parts, Hanja),
    Hanja \== '',
    !.
read_content(Nested0, _, Readings, Nested) :-
    Nested0 =.. [Kind, Open, Inside0, Close],
    !,
    read_hanja(Inside0, Readings, Inside),
    Nested =.. [Kind, Open, Inside, Close].
read_content(Content, _, _, Content).

gloss_part(piece(hanja(Run), _, _, _), Run).
gloss_part(piece(symbol(Mark), _, _, _), '') :- memberchk(Mark, ['·', 'ㆍ', '⋅', '‧', '・', ',']).
