// Keeping two commands from writing into one folder at once.
#pragma once

#include <string>

namespace mfasp {

/// Creates a folder and keeps other processes from working in it, until destroyed or killed.
class FolderLock {
 public:
  explicit FolderLock(const std::string& path);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  int folder_;
};

}  // namespace mfasp
