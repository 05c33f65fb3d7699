:- module(clause,
          [ clause_words//1             % +Clause
          ]).
:- encoding(utf8).
:- use_module('../discourse/referents').
:- use_module('../tree').
:- use_module('../wording').
:- use_module(generation).
:- use_module(inflection).
:- use_module(verb_group).

/** <module> The order of an English clause, and its frame filled in */

%!  clause_words(+Clause)// is det.

clause_words(Clause) -->
    { fits(Clause, english(Frame0)), ( feature(Clause, form(Form)) -> true ; mood_form(Clause, Form) ),
      graded(Clause, Frame0, Frame) },
    in_role(opener, Clause),
    in_role(question, Clause),
    core(Form, Frame, Clause),
    (   { fits(Clause, dep(complement, (has(speech) ; has(lead([that-_|_]))))) }
    ->  closers(Clause), in_role(complement, Clause)
    ;   in_role(complement, Clause), closers(Clause)
    ),
    { findall(slot(Slot), ( sees(slot(Slot), _, Clause, _), \+ memberchk(slot(Slot, _), Frame) ), Slotless) },
    unplaced([predicative, modifier, genitive, adnominal, determiner, conjunct|Slotless], Clause),
    in_role(sequel, Clause).

mood_form(Clause, imperative) :- fits(Clause, (has(mood(order)), not(dep(subject)))), !.
mood_form(Clause, proposal) :- fits(Clause, (has(mood(proposal)), not(dep(subject)))), !.
mood_form(_, finite).

core(adverb, [Word|Rest], Clause) -->
    !,
    in_role(grade, Clause), in_role(middle, Clause),
    (   { fits(Clause, has(copula)), sees(slot(comp), Noun0, Clause, _), set(adverbial, Noun0, Noun) }
    ->  constituent(closer, Noun)
    ;   { fits(Clause, flag(adv(Text))) } -> { atomic_list_concat(Words, ' ', Text) }, head_words(Words, Clause)
    ;   { before_complement([Word|Rest], Words0), append(Front, [Last], Words0), adverb_of(Last, Adverb),
          append(Front, [Adverb], Words) }
    ->  head_words(Words, Clause)
    ;   frame([Word|Rest], Clause)
    ).
core(adjective, Frame, Clause) -->
    { \+ feature(Clause, passive), feature(Clause, operators([])) },
    !,
    in_role(middle, Clause), in_role(grade, Clause),
    (   { Frame = [be|Rest], fits(Clause, pos(verb)) } -> frame(Rest, Clause) ; frame(Frame, Clause) ).
core(Form0, Frame0, Clause) -->
    { ( Form0 == adjective -> Form = participle ; Form = Form0 ),
      verb_and_rest(Frame0, Clause, Own, Verb, Frame),
      ( sees(subject, Subject, Clause, _) -> referent(Subject, ref(Person, _)) ; Subject = none, Person = they ),
      phrase((in_role(middle, Clause), head_words(Own, Clause)), Adverbs),
      verb_group(Clause, Verb, Form, Person, Adverbs, Group),
      phrase(subject(Form, Subject, Clause), Said)
    },
    (   { feature(Clause, existential), Subject \== none, \+ fits(Subject, has(elided)), Form == finite }
    ->  inverted(Clause, [there-existence], Group), tokens(Said)
    ;   inverted(Clause, Said, Group)
    ),
    in_role(grade, Clause),
    frame(Frame, Clause).

before_complement(Frame, Words) :-
    ( append(Words, [_, slot(_, _)|_], Frame), Words \== [] -> true ; include(atom, Frame, Words) ).

inverted(Clause, Subject, [First|Rest]) --> { inverts(Clause) }, !, [First], tokens(Subject), tokens(Rest).
inverted(_, Subject, Group) --> tokens(Subject), tokens(Group).

subject(_, none, _) --> !.
subject(_, Subject, _) --> { feature(Subject, elided) }, !.
subject(Form, Subject, _) --> { memberchk(Form, [finite, subjunctive]) }, !, constituent(subject, Subject).
subject(_, Subject, _) --> { fits(Subject, (cat(pronoun), (has(controlled) ; has(vague)))) }, !.
subject(infinitive, Subject, _) --> !, [for-infinitive], constituent(object, Subject).
subject(_, Subject, _) --> constituent(object, Subject).

% A frame may open with an adverb: "firmly establish".
verb_and_rest(Frame, Clause, Adverbs, Verb, Rest) :-
    (   fits(Clause, pos(adj))
    ->  Adverbs = [], Verb = be-copula, Rest = Frame
    ;   lex_origin(Clause, Origin), Verb = Word-Origin,
        (   Frame = [Adverb, Word|Rest], atom(Word), opening_adverb(Adverb)
        ->  Adverbs = [Adverb]
        ;   Adverbs = [], Frame = [Word|Rest]
        )
    ).

opening_adverb(Word) :-
    (   sub_atom(Word, _, _, 0, ly)
    ->  \+ sub_atom(Word, _, _, 0, ply), wording(verb, in_ly, Verbs), \+ memberchk(Word, Verbs)
    ;   memberchk(Word, [also, first, never, always])
    ).

graded(Clause, Frame0, Frame) :-
    feature(Clause, degree(Degree)),
    Frame0 = [Word|Rest], atom(Word),
    !,
    (   Degree == equative -> Words = [as, Word]
    ;   memberchk(Word, [many, much]) -> ( Degree == comparative -> Words = [more] ; Words = [most] )
    ;   Rest = [Next|_], atom(Next), \+ memberchk(slot(_, _), Rest)
    ->  ( Degree == comparative -> Words = [more, Word] ; Words = [most, Word] )
    ;   Degree == comparative -> comparative(Word, Words)
    ;   superlative(Word, Words)
    ),
    (   Degree == superlative, \+ feature(Clause, form(_))
    ->  append([the|Words], Rest, Frame)
    ;   append(Words, Rest, Frame)
    ).
graded(Clause, Frame0, Frame) :-
    (   Frame0 = [many|Rest], sees(subject, Subject, Clause, _), \+ feature(Clause, form(adjective)),
        \+ feature(Subject, elided)
    ->  wording(predicative, many, Words), append(Words, Rest, Frame)
    ;   Frame = Frame0
    ).

%   An unfilled slot goes with its preposition, except where its filler has become the subject or moved away.

frame([], _) --> [].
frame([Word, slot(Slot, _)|Frame], Clause) -->
    { atom(Word), \+ fits(Clause, dep(slot(Slot))), wording(preposition, all, Prepositions),
      memberchk(Word, Prepositions), \+ stranded(Slot, Clause) },
    !,
    frame(Frame, Clause).
frame([Word, slot(Slot, _)|Frame], Clause) -->
    { atom(Word), sees(slot(Slot), Filler, Clause, _), fits(Filler, (cat(noun), flag(adverbial))),
      memberchk(Word, [to, in, at]) },
    !,
    frame([slot(Slot, [])|Frame], Clause).
frame([Word, slot(obj, _)|Frame], Clause) -->
    { memberchk(Word, [up, out, down, off, back, away, forward]), sees(slot(obj), Filler, Clause, _),
      fits(Filler, (cat(noun), pos(pron), class(person))) },
    !,
    frame([slot(obj, []), Word|Frame], Clause).
frame([slot(Slot, _)|Frame], Clause) --> !, in_role(slot(Slot), Clause), frame(Frame, Clause).
frame([noun(Words)|Frame], Clause) --> !, head_words(Words, Clause), frame(Frame, Clause).
frame([Word0|Frame], Clause) -->
    { ( own_word(Word0, Clause, Word) -> true ; Word = Word0 ) },
    head_words([Word], Clause), frame(Frame, Clause).

stranded(Slot, Clause) :-
    fits(Clause, (has(asked(slot(Slot))) ; has(passive) ; has(gap(slot(obj))))),
    ( Slot == obj ; feature(Clause, asked(slot(Slot))) ), !.

% A frame says "one's" and "oneself" for whoever the subject is.
own_word(Word, Clause, Own) :-
    memberchk(Word-Kind, ['one\'s'-possessive, oneself-reflexive]),
    ( sees(subject, Subject, Clause, _) -> referent(Subject, ref(Person, _)) ; Person = they ),
    wording(Kind, Person, [Own]).

%   What stood nearest the Korean verb stands nearest the English one, and time comes last.

closers(Clause) -->
    { sees_all(closer, Closers0, Clause, _),
      reverse(Closers0, Closers),
      partition(fitting(classes([time, when])), Closers, Times, Others),
      append(Others, Times, Ordered)
    },
    foldl(constituent(closer), Ordered).
