:- module(steps,
          [ show_steps/2,               % +Text, +Options
            observed_steps/2,           % :Goal, -Steps
            head_span/2,                % +Node, -Span
            columns/1                   % +Rows
          ]).
:- encoding(utf8).
:- use_module('../korean/syntax/grammar', [packet/2]).
:- use_module('../parsers/wait_and_see').
:- use_module('../pipeline', [stage/4]).

/** <module> The parser, step by step */

:- meta_predicate observed_steps(0, -).

%!  observed_steps(:Goal, -Steps) is semidet.
%
%   Steps are step(Stack, Cells, Rule, Actions), for every parse that Goal makes, brackets and quotations included.

observed_steps(Goal, Steps) :-
    Seen = seen([]),
    observing(note(Seen), Goal),
    arg(1, Seen, Reversed),
    reverse(Reversed, Steps).

note(Seen, Step) :- arg(1, Seen, Steps), setarg(1, Seen, [Step|Steps]).

%!  show_steps(+Text, +Options) is semidet.
%
%   A row shows the state in which its rule fired. The top of the stack is on the right, beside the buffer's first cell.

show_steps(Text, Options) :-
    (   observed_steps(stage(parse, Text, Options, _), Steps)
    ->  foldl(step_row(Text), Steps, Rows, 1, _),
        columns([[step, stack, buffer, packet, rule]|Rows])
    ;   stage(units, Text, Options, [])
    ).

step_row(Text, step(Stack, Cells, Rule, Actions), [Number, Waiting, Buffer, Packet, Fired], Number, Next) :-
    Next is Number + 1,
    (   length(Top, 4), append(Top, [_|_], Stack) -> Below = ['…'] ; Top = Stack, Below = [] ),
    reverse(Top, Upwards),
    nodes_text(Text, Below, Upwards, Waiting),
    nodes_text(Text, [], Cells, Buffer),
    ( Stack = [node(Head, _)|_], packet(Head, Active) -> Packet = Active ; Packet = (-) ),
    (   member(attach(Role), Actions), Role \== head, Role \== Rule
    ->  format(atom(Fired), '~w (as ~w)', [Rule, Role])
    ;   Fired = Rule
    ).

nodes_text(Text, Front, Nodes, Shown) :-
    maplist(node_text(Text), Nodes, Words),
    append(Front, Words, All),
    ( All == [] -> Shown = (-) ; atomic_list_concat(All, ' ', Shown) ).

% A node that has taken dependents shows its head in brackets.
node_text(Text, Node, Shown) :-
    head_span(Node, Start-End),
    Length is End - Start,
    ( Length > 0, sub_atom(Text, Start, Length, _, Word) -> true ; Word = '∅' ),
    ( Node = node(_, []) -> Shown = Word ; atomic_list_concat(['[', Word, ']'], Shown) ).

%!  head_span(+Node, -Span) is det.
%
%   Where the head word of a node of the parser stands in the text.

head_span(node(leaf(_, _, word(_, _, Stem, Tail, _)), _), Start-End) :-
    append(Stem, Tail, Morphemes),
    aggregate_all(min(From), member(m(_, _, _, From, _), Morphemes), Start),
    aggregate_all(max(To), member(m(_, _, _, _, To), Morphemes), End).

%!  columns(+Rows) is det.
%
%   Print lists of atomic cells, aligned.

columns([First|Rows]) :-
    findall(Width, ( nth1(N, First, _), aggregate_all(max(W), ( member(Row, [First|Rows]), nth1(N, Row, Cell), width(Cell, W) ), Width) ), Widths),
    forall(member(Row, [First|Rows]), print_cells(Row, Widths)).

print_cells([Last], _) :- !, writeln(Last).
print_cells([Cell|Cells], [Width|Widths]) :-
    width(Cell, Own),
    Gap is Width - Own + 2,
    format("~w~*c", [Cell, Gap, 0'\s]),
    print_cells(Cells, Widths).

% Hangul and Hanja take two cells of a terminal.
width(Cell, Width) :-
    atom_codes(Cell, Codes),
    aggregate_all(sum(Own), ( member(Code, Codes), ( Code >= 0x2E80 -> Own = 2 ; Own = 1 ) ), Width).
