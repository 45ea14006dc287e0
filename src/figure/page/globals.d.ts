// Debian's JSXGraph comes without usable type declarations.
declare const JXG: any;
