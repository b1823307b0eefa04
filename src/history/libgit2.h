// libgit2 is loaded only when a clone is read. Linked in, it would bring its libraries for SSH, TLS
// and Kerberos, and loading those would slow every run. Nothing that uses them is called.
#pragma once

#include <git2.h>

#include "os/shared_library.h"

namespace kindred::history {

class Libgit2 {
  template <class Function>
  Function* find(const char* name) {
    void* const address = os::function_of_library("libgit2.so." LIBGIT2_SOVERSION, name);
    is_loaded = is_loaded && address != nullptr;
    return reinterpret_cast<Function*>(address);  // NOLINT(*-reinterpret-cast)
  }

 public:
  Libgit2() { is_loaded = is_loaded && libgit2_init() > 0; }

  bool is_loaded = true;  ///< If not, call nothing.

// NOLINTNEXTLINE(*-macro-usage, *-macro-parentheses)
#define KINDRED_GIT(name) \
  decltype(git_##name)* const name = find<decltype(git_##name)>("git_" #name)
  KINDRED_GIT(blob_rawcontent);
  KINDRED_GIT(blob_rawsize);
  KINDRED_GIT(commit_author);
  KINDRED_GIT(commit_committer);
  KINDRED_GIT(commit_parent_id);
  KINDRED_GIT(commit_parentcount);
  KINDRED_GIT(commit_tree_id);
  KINDRED_GIT(object_free);
  KINDRED_GIT(object_lookup);
  KINDRED_GIT(odb_add_backend);
  KINDRED_GIT(odb_backend_loose);
  KINDRED_GIT(odb_backend_pack);
  KINDRED_GIT(odb_free);
  KINDRED_GIT(odb_new);
  KINDRED_GIT(odb_read_header);
  KINDRED_GIT(oid_fromstr);
  KINDRED_GIT(oid_tostr_s);
  KINDRED_GIT(repository_free);
  KINDRED_GIT(repository_wrap_odb);
  KINDRED_GIT(tree_entry_byindex);
  KINDRED_GIT(tree_entry_filemode);
  KINDRED_GIT(tree_entry_id);
  KINDRED_GIT(tree_entry_name);
  KINDRED_GIT(tree_entrycount);
  KINDRED_GIT(libgit2_init);
#undef KINDRED_GIT
};

inline const Libgit2& libgit2() {
  static const Libgit2 library;
  return library;
}

}  // namespace kindred::history
