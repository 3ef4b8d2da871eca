// The main entry of `rxfid`. Each package's own entries are there too, as `rxfid/codec`, `rxfid/transport/node` and so on.
export * from '@rxfid/operators';
export * from '@rxfid/reader';
