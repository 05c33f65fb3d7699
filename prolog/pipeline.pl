:- module(pipeline,
          [ translate/5,                % +Text, +Options, +Context0, -Translation, -Context
            word_by_word/3,             % +Text, +Options, -Translation
            stage/4                     % +Stage, +Text, +Options, -Term
          ]).
:- encoding(utf8).
:- use_module(coverage).
:- use_module(discourse/scene).
:- use_module(discourse/subjects).
:- use_module(english/contractions).
:- use_module(english/generation).
:- use_module(english/orthography).
:- use_module(korean/deep).
:- use_module(korean/morphology).
:- use_module(korean/syntax).
:- use_module(korean/units).
:- use_module(transfer).

/** <module> Korean to English, stage by stage

A translation is translation(English, Complete, Unknown, Links). A context is a ground term, [] at the start of a
paragraph. Options are romanization(rr|mr), mark_unknown(Bool) and readings(List); stage/4 takes context(Context) too.
*/

%!  translate(+Text, +Options, +Context0, -Translation, -Context) is semidet.

translate(Text, Options, Context0, Translation, [referent(Referent)|Context]) :-
    morphemes(Text, Options, Morphemes),
    units(Text, Morphemes, Words),
    scene(Morphemes, Context0, Scene, Context),
    (   Words == []
    ->  Translation = translation("", true, [], []), Scene = scene(_, Referent)
    ;   parse(Words, Tree),
        deep_structure(Tree, Options, Scene, Deep),
        resolve(Scene, Deep, Resolved, Referent),
        transfer(Scene, Resolved, English),
        generate(English, Generated),
        restore_dropped(Words, Options, Generated, Tokens),
        ( Tokens == Generated, whole_parse(Tree) -> Complete = true ; Complete = false ),
        ( Scene = scene(talk, _), \+ written_style(Morphemes) -> contracted(Tokens, Spoken) ; Spoken = Tokens ),
        translation(Text, Spoken, Options, Complete, Translation)
    ),
    !.

written_style(Morphemes) :- member(m(Form, 'EF', _, _, _), Morphemes), memberchk(Form, [다, ㄴ다, 는다]).

translation(Text, Tokens0, Options, Complete, translation(English, Complete, Unknown, Links)) :-
    (   ( sub_atom(Text, _, 1, 0, Last), memberchk(Last, ['.', ?, !]) ; sub_atom(Text, _, _, _, ' ') )
    ->  Tokens = [''-capital|Tokens0]
    ;   Tokens = Tokens0
    ),
    written_text(Tokens, Options, English, Links),
    unknown_words(Tokens, Unknown).

%!  word_by_word(+Text, +Options, -Translation) is det.

word_by_word(Text, Options, Translation) :-
    stage(morph, Text, Options, Morphemes),
    glosses(Morphemes, Options, Tokens),
    translation(Text, Tokens, Options, false, Translation).

%!  stage(+Stage, +Text, +Options, -Term) is semidet.

stage(morph, Text, Options, Morphemes) :- morphemes(Text, Options, Morphemes).
stage(units, Text, Options, Words) :- stage(morph, Text, Options, Morphemes), units(Text, Morphemes, Words).
stage(parse, Text, Options, Tree) :- stage(units, Text, Options, Words), Words \== [], parse(Words, Tree).
stage(deep, Text, Options, Resolved) :-
    stage(parse, Text, Options, Tree),
    first_scene(Text, Options, Scene),
    deep_structure(Tree, Options, Scene, Deep),
    resolve(Scene, Deep, Resolved, _).
stage(transfer, Text, Options, English) :-
    stage(deep, Text, Options, Deep),
    first_scene(Text, Options, Scene),
    transfer(Scene, Deep, English).

first_scene(Text, Options, Scene) :-
    option(context(Context), Options, []),
    stage(morph, Text, Options, Morphemes),
    scene(Morphemes, Context, Scene, _).
