import { compileSearch } from '../../shared/search/searcher';
import type { Searcher, SearchSpec } from '../../shared/search/spec';
import type { SearchReply, SearchRequest } from './search-thread';

/** One command sends the same search with chunk after chunk. */
let compiled: { readonly key: string; readonly searcher: Searcher } | undefined;

function searcherFor(spec: SearchSpec): Searcher {
  const key = JSON.stringify(spec);
  if (compiled?.key !== key) compiled = { key, searcher: compileSearch(spec) };
  return compiled.searcher;
}

function answer({ spec, run }: SearchRequest): SearchReply {
  try {
    return { lines: searcherFor(spec).matchingLines(run) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<SearchRequest>) => postMessage(answer(data)));
