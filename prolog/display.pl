:- module(display,
          [ show_stage/4,               % +Stage, +Format, +Text, +Options
            show_conllu/2,              % +Sentences, +Options
            show_term/1,                % +Term
            frame_text/2                % +Item, -Text
          ]).
:- encoding(utf8).
:- use_module(korean/conllu).
:- use_module(pipeline).
:- autoload('repl/steps', [show_steps/2]).

/** <module> The result of each stage, for people to read */

%!  show_stage(+Stage, +Format, +Text, +Options) is det.
%
%   Stage may also be `steps`, for those of the parser.

show_stage(steps, _, Text, Options) :-
    !,
    show_steps(Text, Options).
show_stage(Stage, Format, Text, Options) :-
    (   stage(Stage, Text, Options, Term)
    ->  ( Format == term -> format("~q.~n", [Term]) ; drawn(Stage, Term) )
    ;   stage(units, Text, Options, [])
    ).

%!  show_term(+Term) is semidet.
%
%   Draw what any stage gave.

show_term(Term) :-
    ( Term = [m(_, _, _, _, _)|_] -> Stage = morph ; is_list(Term) -> Stage = units ; Stage = parse ),
    once(drawn(Stage, Term)).

drawn(morph, Morphemes) :- morphemes_text(Morphemes, ' ', Text), writeln(Text).
drawn(units, Words) :-
    forall(member(Word, Words), ( word_text(Word, Text), writeln(Text) )).
drawn(Stage, Tree) :- memberchk(Stage, [parse, deep, transfer]), branch('', '', '', Tree).

branch(Indent, Joint, Role, Tree) :-
    label(Tree, Label, Dependents),
    ( Role == '' -> format("~w~n", [Label]) ; format("~w~w~w: ~w~n", [Indent, Joint, Role, Label]) ),
    ( Joint == '├─ ' -> atom_concat(Indent, '│  ', Deeper) ; Joint == '' -> Deeper = Indent ; atom_concat(Indent, '   ', Deeper) ),
    branches(Dependents, Deeper).

branches([], _).
branches([Role-Tree|Dependents], Indent) :-
    ( Dependents == [] -> Joint = '└─ ' ; Joint = '├─ ' ),
    branch(Indent, Joint, Role, Tree),
    branches(Dependents, Indent).

label(node(Word, Own), Label, Dependents) :-
    word_text(Word, Label),
    Word = word(_, _, Stem, _, Marks),
    findall(inside-Tree, ( ( member(Nested, Stem) ; member(Nested, Marks) ), Nested = m(_, _, inside(Tree, _), _, _), Tree = node(_, _) ), Inner),
    append(Own, Inner, Dependents).
label(node(Category, Lex, Features, Dependents), Label, Dependents) :-
    (   Lex = lex(Key, _, [sense(_, English, Class, _, _)|_])
    ->  maplist(frame_text, English, Words),
        atomic_list_concat(Words, ' ', Gloss),
        format(atom(Head), '~w "~w" (~w)', [Key, Gloss, Class])
    ;   Head = Category
    ),
    convlist(shown_feature, Features, Shown),
    ( Shown == [] -> Label = Head ; format(atom(Label), '~w ~w', [Head, Shown]) ).

%!  frame_text(+Item, -Text) is det.
%
%   A word, slot or bracket of an entry's English.

frame_text(slot(Name, _), Text) :- !, atom_concat($, Name, Text).
frame_text(noun(Words), Text) :- !, atomic_list_concat(Words, ' ', Text).
frame_text(Word, Word).

shown_feature(Feature, Shown) :-
    \+ memberchk(Feature, [marker(_), tag(_), conjugation(_), ending(_), operators([]), case(none)]),
    (   Feature =.. [Name, Value], ( is_list(Value) -> pairs_keys(Value, Keys) ; Value = Keys-_ )
    ->  Shown =.. [Name, Keys]
    ;   Shown = Feature
    ).

word_text(word(_, Link, Stem, Tail, _), Text) :-
    append(Stem, Tail, Morphemes),
    morphemes_text(Morphemes, +, Parts),
    format(atom(Text), '~w (~w)', [Parts, Link]).

morphemes_text(Morphemes, Separator, Text) :-
    maplist(morpheme_text, Morphemes, Parts),
    atomic_list_concat(Parts, Separator, Text).

morpheme_text(m(Open, _, inside(Inside, Close), _, _), Text) :-
    !,
    (   Inside = [m(_, _, _, _, _)|_] -> morphemes_text(Inside, ' ', Inner)
    ;   Inside = [_|_] -> maplist(word_text, Inside, Words), atomic_list_concat(Words, ' ', Inner)
    ;   Inner = '…'
    ),
    atomic_list_concat([Open, Inner, Close], Text).
morpheme_text(m(Form, Tag, _, _, _), Text) :- atomic_list_concat([Form, /, Tag], Text).

%!  show_conllu(+Sentences, +Options) is det.
%
%   One tree for all of Sentences: the root of each depends on the root of the last.

show_conllu(Sentences, Options) :-
    maplist(sentence_rows(Options), Sentences, Groups),
    append(Groups, All),
    length(All, Last),
    foldl(print_rows(Last), Groups, 0, _).

sentence_rows(Options, Text, Rows) :-
    (   stage(parse, Text, Options, Tree)
    ->  stage(morph, Text, Options, Morphemes), conllu_rows(Text, Morphemes, Tree, Rows)
    ;   Rows = []
    ).

print_rows(Last, Rows, Offset, Next) :- foldl(print_row(Last, Offset), Rows, Offset, Next).

print_row(Last, Offset, row(Form, Lemma, Tags, Own, Role0), Before, Index) :-
    Index is Before + 1,
    (   Own > 0 -> Head is Own + Offset, Role = Role0
    ;   Index =:= Last -> Head = 0, Role = root
    ;   Head = Last, Role = sentence
    ),
    format("~d\t~w\t~w\t_\t~w\t_\t~d\t~w\t_\t_~n", [Index, Form, Lemma, Tags, Head, Role]).
