// The entry point `lazinq/fast`. There is nothing for it to load, since every build has the whole engine.
export {};
