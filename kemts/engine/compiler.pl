:- module(compiler, []).
:- encoding(utf8).

/** <module> Compile a program and every module that it uses into one .qlf

    swipl -O -g compiler:main compiler.pl -- FOLDER/grammar.pl

qcompile/1 would leave each use_module/1 to load its source at run time, libraries included, and that is most of the
time to the first answer. So the first import of a file is preceded by a load that becomes part of the .qlf.
*/

:- use_module(inlining).

:- public main/0.

%!  main is det.

main :-
    current_prolog_flag(argv, [Program]),
    set_stream(user_error, encoding(utf8)),
    assertz((system:term_expansion(Directive, Directives) :- compiler:embedded(Directive, Directives))),
    qcompile(user:Program).

embedded((:- Import), Directives) :-
    nonvar(Import),
    import(Import, Spec, Path, Resolved),
    \+ is_list(Spec),
    '$compilation_mode'(qlf),           % not while a library is being autoloaded
    absolute_file_name(Spec, Path, [file_type(prolog), access(read), file_errors(fail)]),
    (   source_file(Path)
    ->  Directives = [(:- Resolved)]
    ;   Directives = [(:- load_files(Path, [qcompile(part), imports([])])), (:- Resolved)]
    ).

import(use_module(Spec),        Spec, Path, use_module(Path)).
import(use_module(Spec, Names), Spec, Path, use_module(Path, Names)).
import(reexport(Spec),          Spec, Path, reexport(Path)).
import(reexport(Spec, Names),   Spec, Path, reexport(Path, Names)).
