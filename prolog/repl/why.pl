:- module(why,
          [ show_reasons/2              % +Text, +Options
          ]).
:- encoding(utf8).
:- use_module('../coverage', [restore_dropped/4]).
:- use_module('../display', [frame_text/2]).
:- use_module('../english/generation', [generate/2]).
:- use_module('../english/orthography', [written_tokens/3]).
:- use_module('../lexicon').
:- use_module('../pipeline', [stage/4, translate/5]).
:- use_module('../tree', [subnode/2]).
:- use_module(steps).

/** <module> Where each English word came from */

%!  show_reasons(+Text, +Options) is semidet.
%
%   A word from an entry has the rule that attached its Korean word, and the senses that lost. Any other word has the
%   rule that supplied it.

show_reasons(Text, Options) :-
    translate(Text, Options, [], translation(English, _, _, _), _),
    writeln(English),
    stage(units, Text, Options, Words),
    (   Words == []
    ->  true
    ;   observed_steps(stage(transfer, Text, Options, Tree), Steps),
        generate(Tree, Generated),
        restore_dropped(Words, Options, Generated, Restored),
        written_tokens([''-capital|Restored], Options, Tokens),
        findall(Origin-Word, ( member(Word-Origin, Tokens), Word \== '' ), Pairs),
        group_pairs_by_key(Pairs, Runs),
        maplist(reason(Tree, Steps), Runs, Rows),
        columns([['English', rule, entry]|Rows])
    ).

reason(Tree, Steps, Origin-Words, [Shown, Rule, Entry]) :-
    atomic_list_concat(Words, ' ', Shown),
    (   Origin = from(Spans, Lemma, Pos, Layer)
    ->  attaching_rule(Steps, Spans, Pos, Rule),
        findall(Note, note(Tree, Spans, Note), Notes),
        format(atom(Chosen), '~w (~w, ~w)', [Lemma, Pos, Layer]),
        atomic_list_concat([Chosen|Notes], '; ', Entry)
    ;   format(atom(Rule), '~w', [Origin]),
        Entry = (-)
    ).

attaching_rule(Steps, Spans, Pos, Rule) :-
    (   memberchk(Pos, [particle, ending])
    ->  Rule = Pos
    ;   reverse(Steps, InnerFirst),
        member(step([Top|_], _, Rule, _), InnerFirst),
        Rule \== wait,
        head_span(Top, Start-End),
        Spans = [From-_|_], From >= Start, From < End
    ->  true
    ;   Rule = root
    ).

note(Tree, Spans, Note) :-
    once(subnode(Tree, node(_, lex(Key, Spans, [Chosen|Others]), _, _))),
    (   sense_flag(Chosen, amended(Own, _)),
        format(atom(Note), 'with your ~w', [Own])
    ;   findall(Text, ( loser(Key, Chosen, Others, Sense), sense_text(Sense, Text) ), Texts),
        list_to_set(Texts, Losers),
        Losers \== [],
        atomic_list_concat(Losers, ', ', Listed),
        atom_concat('lost: ', Listed, Note)
    ).

% A pattern, or the part of speech that morphology chose, takes senses out before word choice sees them.
loser(Key, Chosen, Others, Sense) :-
    ( Others == [] -> senses(Key, Rivals) ; Rivals = Others ),
    member(Sense, Rivals),
    \+ same_entry(Chosen, Sense).

% A collocation's bracket has become a slot by now.
same_entry(sense(_, English, _, _, Origin), sense(_, Listed, _, _, Origin)) :-
    ( English == Listed ; selectchk(noun(_), Listed, slot(_, _), English) ).

sense_text(sense(Pos, English, _, _, origin(_, Layer, Hanja, _)), Text) :-
    maplist(frame_text, English, Words),
    atomic_list_concat(Words, ' ', Gloss),
    exclude(==(''), [Pos, Hanja, Layer], Details),
    atomic_list_concat(Details, ', ', Shown),
    format(atom(Text), '"~w" (~w)', [Gloss, Shown]).
