/* The one function that the page's worker calls. page/protocol.d.ts has the requests. */
#ifndef GC_WEB_ENGINE_H
#define GC_WEB_ENGINE_H

/*
 * Answers a request in JSON with JSON, which lasts until the next call; a failure has the one
 * member "failure". A picture or a download goes to the file at bytes_path.
 */
const char *web_answer(const char *request_text, const char *bytes_path);

#endif
