:- module(frames,
          [ fill_frame//1               % +Scene
          ]).
:- encoding(utf8).
:- use_module('../../transfer/slots').
:- use_module('../../tree').
:- use_module('../../wording').

/** <module> What each argument is to its predicate

An argument becomes the `subject`, fills a slot(Name) of the chosen sense's frame, or is left as an `adjunct`.
One that stood before the subject is marked `fronted`.
*/

%!  fill_frame(+Scene)// is det.

fill_frame(scene(Style, _)) -->
    rules([ mark_fronted, reporting_verb, composition, voice, caused_party, complement_slot, fill_slots, possession,
            marked_subject, unmarked_subject, topic_as_object, unmarked_slot, limit_as_object, evident, double_subject,
            stray_object, all(adjunct), existence, inanimate_topic(Style), setting_topic ]).

subject_like(Node) :- fits(Node, (case([subject]) ; case([none]), not(class(time)), (has(topic) ; has(focus(_))))).

% 1392년에 이성계가 조선을 세웠다
mark_fronted(node(Category, Lex, Features, Dependents0), node(Category, Lex, Features, Dependents)) :-
    append(Front0, [Role-Subject|Rest], Dependents0),
    ( Role == subject ; Role == argument, subject_like(Subject) ),
    !,
    maplist(fronted, Front0, Front),
    append(Front, [Role-Subject|Rest], Dependents).

fronted(Role-Node0, Role-Node) :- set(fronted, Node0, Node).

% 간다고 했다, 가라고 했다
reporting_verb -->
    it((key(하), dep(quotation, (not(has(mood(question))), not(has(mood(order))))))),
    { concept_sense(say, Sense) }, mean([Sense]).
reporting_verb -->
    it((key(하), dep(quotation))), { concept_sense(ask, Sense) }, mean([Sense]).

% 용으로 되어 있다
composition -->
    it((key(되), not(has(patterned)), has(operators([resultative-_|_])), dep(argument, case([instrumental])))),
    { concept_sense(consist, Sense) }, mean([Sense]).

% 책이 번역되었다
voice -->
    it((flag(derived(passive)), dep(argument, case([object])))),
    set(passive).
voice -->
    it(flag(derived(passive))), \+ it(dep(argument, case([object]))),
    (   ( it((slot(obj), (not(flag(erg)) ; dep(argument, case([by]))))) ; undergone )
    ->  set(passive)
    ;   set(intransitive)
    ).
voice -->
    it((pos(verb), slot(obj), not(english([be|_])))), has(operators([become-_|Operators])),
    set(operators(Operators)), set(passive).
voice -->
    it((pos(verb), english([be, _|_]), not(has(copula)))), has(operators([become-_|Operators])),
    set(operators(Operators)).
voice -->
    it((flag(derived(causative)), not(slot(obj)))),
    self(Clause), { sense(Clause, sense(Pos, [Verb|Rest], Class, Flags, Origin)) },
    (   { Pos == verb, memberchk(erg, Flags) }
    ->  { Frame = [Verb, slot(obj, [])|Rest] }
    ;   { wording(verb, causative, [Make]), Frame = [Make, slot(obj, []), Verb|Rest] }
    ),
    mean([sense(verb, Frame, Class, Flags, Origin)]).

undergone --> it(key(Key)), { ( sub_atom(Key, _, _, 0, 받) ; sub_atom(Key, _, _, 0, 당하) ), ! }.

% 신하에게 책을 읽게 하였다
caused_party -->
    has(causative(_)),
    (   recast(argument, slot(obj), case([dative, causee, object]))
    ->  []
    ;   it(dep(argument, has(topic))), recast(argument, slot(obj), case([subject]))
    ->  []
    ;   recast(complement-Caused0, complement-Caused),
        { take(adjunct, Party, Caused0, Caused), fits(Party, case([object]))
        ; fits(Caused0, pos(adj)), take(slot(obj), Party, Caused0, Caused) }
    ->  give(slot(obj), Party)
    ).

% 그는 왕이 되었다
complement_slot -->
    it(slot(comp)), no(slot(comp)),
    (   recast(predicative-Noun0, slot(comp)-Noun), { set(predicated, Noun0, Noun) }
    ;   recast(argument, slot(comp), case([subject, complement]))
    ;   it(key(되)), \+ it(slot(as)), recast(argument, slot(comp), case([instrumental]))
    ).

% 왕에게 책을 바쳤다
fill_slots -->
    self(Clause), { sense(Clause, sense(_, Frame, _, _, _)) },
    foldl(fill_slot, Frame).

fill_slot(slot(Slot, Classes)) -->
    { Slot \== comp }, no(slot(Slot)),
    recast(argument-Noun, slot(Slot)-Noun),
    { feature(Noun, case(Case)), slot_case(Slot, Case), may_fill(Slot, Classes, Noun) },
    \+ ( has(passive), { Slot == to, Case == dative }, \+ it(class(transfer)), \+ it(class(communication)) ),
    !.
fill_slot(_) --> [].

% 그는 아들이 있다, 그에게 아들이 있다
possession -->
    it(keys([있, 없])), no(subject), lacks(patterned),
    recast(argument, slot(obj), (case([subject]) ; case([none]), has(focus(_)))),
    (   recast(argument-Owner, subject-Owner), { subject_like(Owner), \+ fits(Owner, clausal) }
    ->  []
    ;   { member(Role, [slot(to), argument]) }, recast(Role, subject, (case([dative]), (class(agent) ; pos(name))))
    ),
    ( it(key(없)) -> { Feature = negated } ; { Feature = introduced } ),
    recast(slot(obj)-Thing0, slot(obj)-Thing), { set(Feature, Thing0, Thing) },
    { concept_sense(have, Sense) }, mean([Sense]), set(possessive),
    rules([recast(slot(to), argument, any)]).

% 비가 온다
marked_subject --> no(subject), recast(argument, subject, case([subject, complement])).

% 왕은 돌아갔다
unmarked_subject -->
    no(subject),
    (   first_argument((case([none]), has(topic), not(class(time))))
    ;   first_argument((case([none]), has(focus(_)), not(class(time)))),
        \+ ( open_object, no(quotation), \+ it(flag(erg)), it(dep(subject, not((class(person) ; pos(name))))) )
    ;   first_argument((case([none]), has(topic))), it((has(copula) ; pos(adj) ; has(passive)))
    ;   first_argument((case([none]), has(topic), class(period))),
        it((has(intransitive) ; not(slot(obj)), class(change)))
    ;   first_argument((case([none]), not(class(time)), not(class(quantity)), not(flag(adverbial)), not(pos(attr)))),
        \+ it((slot(obj), not(dep(slot(obj))), not(has(passive)), dep(subject, not(class(agent)))))
    ;   first_argument((case([setting]), classes([organization, state]), not(has(topic)))),
        it((dep(slot(obj)) ; dep(quotation)))
    ).

first_argument(Test) --> splice([argument-Noun|After], [subject-Noun|After]), { fits(Noun, Test) }, !.

open_object --> it(slot(obj)), no(slot(obj)), lacks(passive), lacks(intransitive), lacks(causative(_)).

% 그 절은 왕이 세웠다
topic_as_object -->
    open_object, no(quotation), sees(subject, _),
    recast(argument, slot(obj), (case([none]), not(class(time)), not(flag(adverbial)))).

% 어제 책 읽었어
unmarked_slot -->
    no(subject), open_object,
    recast(argument, slot(obj), (case([none]), not(class(time)), not(flag(adverbial)))).

% 일상생활까지 규제하였다
limit_as_object -->
    open_object,
    recast(argument-Limit0, slot(obj)-Limit),
    { fits(Limit0, (case([until]), not(classes([time, place])), not(dep(argument)), has(marker(Origin)))),
      set(focus(even-Origin), Limit0, Limit) }.

% ...임을 알 수 있다
evident -->
    it((key(알), has(operators([can-_|_])), dep(slot(obj), clausal))), { concept_sense(see, Sense) }, mean([Sense]).

% 코끼리는 코가 길다
double_subject -->
    sees(subject, Inner),
    take(argument, Outer), { subject_like(Outer), \+ fits(Outer, clausal) },
    (   it((pos(adj), only([subject, adverb, clause, argument, aside]), has(operators(Operators)))),
        { \+ memberchk(become-_, Operators), \+ memberchk(not-_, Operators),
          fits(Inner, (cat(noun), not(pos(name)), not(pos(pron)))) },
        \+ it(dep(argument, case([than])))
    ->  having(Outer)
    ;   { fits(Inner, (cat(noun), not(pos(name)), not(pos(pron)), not(dep(genitive)), not(dep(determiner)),
                       not(class(agent)))),
          start(Outer, From), start(Inner, To), From < To }
    ->  { set(case(genitive), Outer, Owner0), unset(topic, Owner0, Owner), give_first(genitive, Owner, Inner, Owned) },
        recast(subject-_, subject-Owned)
    ;   { fits(Inner, has(topic)), fits(Outer, pos(pron)) }
    ->  { set(case(none), Outer, Topic) }, give_first(adjunct, Topic)
    ;   { set(case(topic), Outer, Topic) },
        give_first(adjunct, Topic)
    ).

having(Owner) -->
    take(subject, Thing0), take_all(adverb, Adverbs),
    { partition(fitting(class(degree)), Adverbs, Degrees, Others) },
    self(node(_, Lex, Features, Dependents)),
    { foldl(give(adverb), Degrees, node(clause, Lex, [operators([]), relative(earlier), gap(subject)], []), Quality),
      give_first(adnominal, Quality, Thing0, Thing),
      concept_node(clause, have, node(_, Have, _, _))
    },
    become(node(clause, Have, Features, Dependents)),
    foldl(give(adverb), Others), give(subject, Owner), give(slot(obj), Thing).

% 강을 헤엄쳤다: an object that the frame did not foresee.
stray_object -->
    no(slot(obj)), lacks(caused), \+ it(slot(obj)),
    sees(argument, Noun), { fits(Noun, (case([object]), not(class(duration)))) },
    (   it(slot(to)), no(slot(to))
    ->  recast(argument-Noun, slot(to)-Noun)
    ;   it(class(motion)), { fits(Noun, class(place)) }                     % 공원을 걷다
    ->  { set(case(through), Noun, Path) }, recast(argument-Noun, adjunct-Path)
    ;   recast(argument-Noun, slot(obj)-Noun),
        self(Clause), { sense(Clause, sense(Pos, Frame0, Class, Flags, Origin)), with_object(Frame0, Frame) },
        mean([sense(Pos, Frame, Class, Flags, Origin)])
    ).

with_object(Frame0, Frame) :-
    (   append(Front, [Word, slot(Slot, Classes)|Rest], Frame0), Front \== [], atom(Word)
    ->  append(Front, [slot(obj, []), Word, slot(Slot, Classes)|Rest], Frame)
    ;   append(Frame0, [slot(obj, [])], Frame)
    ).

% 서울에서 만났다
adjunct --> recast(argument, adjunct, any).

% 절에 탑이 있다
existence -->
    it(keys([있, 없])), lacks(possessive), lacks(patterned),
    rules([recast(slot(to), adjunct, any), recast(slot(obj), adjunct, any)]),
    (   recast(subject-Thing0, subject-Thing), self(Clause), { introduces(Clause, Thing0) }
    ->  ( it(key(없)) -> { set(negated, Thing0, Thing) } ; { set(introduced, Thing0, Thing) } ),
        { Concept = exist }, set(existential)
    ;   it(key(없))
    ->  (   it((dep(adjunct, (case([locative, setting]) ; flag(adverbial))) ; dep(adverb, class(place))))
        ->  { Concept = be_absent }
        ;   { Concept = be_lacking }
        )
    ;   it((dep(adjunct) ; dep(adverb))) -> { Concept = exist }
    ;   { Concept = be_present }
    ),
    { concept_sense(Concept, Sense) }, mean([Sense]).

% A new thing follows its place; a known one comes first.
introduces(Clause, Thing) :-
    (   fits(Clause, dep(adjunct, (case([locative]), class(place), not(has(fronted)))))
    ->  fits(Thing, (not(has(topic)), not(class(person)), not(pos(name)), not(pos(pron)), not(dep(determiner))))
    ;   \+ fits(Thing, ((pos(pron) ; pos(name), has(topic)), class(person), not(english([anyone])))),
        \+ fits(Thing, (clausal, not(has(nominal(thing)))))
    ).

% 이 탑은 7세기에 세웠다
inanimate_topic(Style) -->
    open_object, no(quotation), \+ it(flag(erg)), lacks(relative(_)),
    it(dep(subject,
           (case([none]), not(class(agent)), not(has(class(speech))),
            not((pos(name), not(classes([place, concrete, abstract]))))))),
    (   { Style == talk }, \+ it((has(operators([easy-_|_])) ; has(operators([difficult-_|_]))))
    ->  recast(subject, slot(obj), any)
    ;   set(passive)
    ).

% 지붕은 기와를 얹었다: a thing makes nothing, so it is where the making is.
setting_topic -->
    it((class(creation), dep(slot(obj)))), lacks(relative(_)),
    recast(subject-Topic0, adjunct-Topic),
    { fits(Topic0, (has(topic), classes([concrete, building, position]))), set(case(locative), Topic0, Topic) }.
