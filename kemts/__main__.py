from kemts.cli import main

raise SystemExit(main())
