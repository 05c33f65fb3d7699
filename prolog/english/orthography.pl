:- module(orthography,
          [ written_text/4,             % +Tokens, +Options, -Text, -Links
            written_tokens/3            % +Tokens, +Options, -Written
          ]).
:- encoding(utf8).
:- use_module('../korean/romanization').
:- use_module('../wording').
:- use_module(inflection).
:- use_module(letter_case).

/** <module> Tokens to text: commas, capitals, a or an, spaces and offsets */

%!  written_text(+Tokens, +Options, -Text, -Links) is det.
%
%   Links are link(SourceStart, SourceEnd, Start, End, Lemma, Pos, Layer), one for each run of words of one origin.

written_text(Tokens0, Options, Text, Links) :-
    written_tokens(Tokens0, Options, Tokens),
    placed(Tokens, start, 0, Pieces, Runs),
    atomics_to_string(Pieces, Text),
    merged(Runs, Merged),
    findall(link(From, To, Start, End, Lemma, Pos, Layer),
            ( member(run(Start, End, from(Spans, Lemma, Pos, Layer)), Merged), joined_spans(Spans, Joined),
              member(From-To, Joined) ),
            Links).

%!  written_tokens(+Tokens, +Options, -Written) is det.

written_tokens(Tokens0, Options, Tokens) :-
    option(romanization(System), Options, rr),
    option(mark_unknown(Mark), Options, false),
    tidied(Tokens0, start, Tidy),
    spelt(Tidy, System, Mark, none, Tokens).

%   A comma that a rule supplied goes, next to other punctuation or at either end.

tidied([], _, []).
tidied([','-punctuation|Tokens], Previous, Tidy) :-
    (   memberchk(Previous, [start, open, punctuation, conjunction])
    ;   Tokens == []
    ;   Tokens = [_-Next|_], memberchk(Next, [punctuation, close, possessive])
    ),
    !,
    tidied(Tokens, Previous, Tidy).
% Two entries may bring the same word: "local" and "local gentry".
tidied([Word-from(Spans, _, Pos, shipped), Word-from(More, Lemma, Kind, shipped)|Tokens], Previous, Tidy) :-
    Spans \== More, Pos \== name, Kind \== adv,
    !,
    append(Spans, More, All),
    tidied([Word-from(All, Lemma, Kind, shipped)|Tokens], Previous, Tidy).
tidied([_-article, Word-Origin|Tokens], Previous, Tidy) :-
    memberchk(Word, [a, an, the]),
    !,
    tidied([Word-Origin|Tokens], Previous, Tidy).
% “We go.” he said
tidied(['.'-punctuation, Quote-close, ','-punctuation, Next|Tokens], _, [','-punctuation, Quote-close|Tidy]) :-
    Next \= _-punctuation,
    !,
    tidied([Next|Tokens], close, Tidy).
tidied([Quote-close, ','-punctuation, Next|Tokens], Previous, [','-punctuation, Quote-close|Tidy]) :-
    memberchk(Quote, ['"', '”']), \+ memberchk(Previous, [stopping, punctuation]), Next \= _-punctuation,
    !,
    tidied([Next|Tokens], punctuation, Tidy).
tidied([''-capital|Tokens], Previous, Tidy) :-
    !,
    tidied(Tokens, Previous, Rest),
    capital_first(Rest, Tidy).
tidied(['.'-punctuation|Tokens], stopped, Tidy) :- !, tidied(Tokens, punctuation, Tidy).
tidied([Word-Origin|Tokens], Previous, [Word-Origin|Tidy]) :-
    (   Origin == punctuation, memberchk(Word, ['.', ?, !]), Tokens = [Quote-close|_], \+ memberchk(Quote, [')', ']'])
    ->  State = stopping
    ;   Origin == close, Previous == stopping -> State = stopped
    ;   memberchk(Word, [and, but, that, so, or, because, when, if, while]),
        \+ ( Word == that, Origin = from(_, _, Pos, _), Pos \== ending )
    ->  State = conjunction
    ;   Origin \== punctuation, sub_atom(Word, _, 1, 0, '.') -> State = stopped
    ;   State = Origin
    ),
    tidied(Tokens, State, Tidy).

capital_first([], []).
capital_first([Word-Origin|Tokens], [First-Origin|Rest]) :-
    (   ( Origin == open ; Word == '' )
    ->  First = Word, capital_first(Tokens, Rest)
    ;   Origin = from(_, _, name, rule)
    ->  First = Word, Rest = Tokens
    ;   capitalized(Word, First), Rest = Tokens
    ).

spelt([], _, _, _, []).
spelt([Word0-Origin|Tokens], System, Mark, Previous, [Word-Origin|Spelt]) :-
    (   memberchk(Word0, [a, 'A']), ( Origin == article ; Origin = from(_, _, Pos, _), Pos \== name ),
        member(Next-Kind, Tokens), Kind \== open, Next \== ''
    ->  indefinite_article(Next, Article), same_case(Word0, Article, Word1),
        ( Word1 == 'AN' -> Word = 'An' ; Word = Word1 )
    ;   Origin == possessive, Previous = Owner-from(_, _, Pos, _), Pos \== name, sub_atom(Owner, _, 1, 0, s)
    ->  Word = '\''
    ;   memberchk(Origin, [open, close]), wording(straight, Word0, [Straight])
    ->  Word = Straight
    ;   Origin = from(_, _, _, guess)
    ->  ( Mark == true, Previous \= _-Origin -> atom_concat(*, Word0, Word) ; Word = Word0 )
    ;   System == mr, Origin = from(_, Lemma, _, shipped)
    ->  respell(mr, Lemma, Word0, Word)
    ;   Word = Word0
    ),
    spelt(Tokens, System, Mark, Word0-Origin, Spelt).

placed([], _, _, [], []).
placed([''-Origin|Tokens], Previous, At, Pieces, Runs) :-
    Origin \== joint,
    !,
    placed(Tokens, Previous, At, Pieces, Runs).
placed([Word-Origin|Tokens], Previous, At, [Space, Word|Pieces], [run(Start, End, Origin)|Runs]) :-
    (   (   memberchk(Previous, [start, open, joint])
        ;   memberchk(Origin, [punctuation, close, joint, possessive])
        ;   Word == ','
        ;   sub_atom(Word, 0, 1, _, -), Origin = from(_, _, attr, _)
        )
    ->  Space = '', Start = At
    ;   Space = ' ', Start is At + 1
    ),
    atom_length(Word, Length),
    End is Start + Length,
    placed(Tokens, Origin, End, Pieces, Runs).

merged([run(Start, _, Origin), run(_, End, Origin)|Runs], Merged) :- !, merged([run(Start, End, Origin)|Runs], Merged).
merged([Run|Runs], [Run|Merged]) :- merged(Runs, Merged).
merged([], []).

joined_spans(Spans, Joined) :- msort(Spans, Sorted), adjacent(Sorted, Joined).

adjacent([From-End, Start-To|Spans], Joined) :-
    Start =< End,
    !,
    Last is max(End, To), adjacent([From-Last|Spans], Joined).
adjacent([From-To|Spans], Joined) :- ( From < To -> Joined = [From-To|More] ; Joined = More ), adjacent(Spans, More).
adjacent([], []).
