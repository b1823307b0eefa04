// What shapes fingerprints and base material. Sizes are in tokens.
#pragma once

#include <cstdint>

namespace kindred::fingerprint {

/// A gram is about one statement, so that a single idiom is no fingerprint. With the window, any
/// shared run of 16 tokens, or two statements, is found, and one gram in four is kept.
inline constexpr unsigned kCodeGram = 10;
inline constexpr unsigned kCodeWindow = 7;

/// Shorter phrases, such as "on the other hand", are in every essay. With the window, any shared
/// run of 8 words is found.
inline constexpr unsigned kProseGram = 5;
inline constexpr unsigned kProseWindow = 4;

/// So many tokens of the base code, with the same names, are hardly ever written again by chance.
inline constexpr unsigned kBaseCodeRun = 8;

/// If the names may differ, it takes several statements. Otherwise every loop's header would count
/// as base material.
inline constexpr unsigned kRenamedBaseRun = 24;

/// Students quote the assignment in pieces as short as a clause.
inline constexpr unsigned kBaseProseRun = 5;

/// Comments are scored in grams of this length, so no gram of a base comment is left to score.
inline constexpr unsigned kBaseCommentRun = 3;

/// An edit of at most this size inside base material, such as another value, is not own work.
inline constexpr std::uint32_t kLightEdit = 3;

/// Printed tables and summaries have at most one function word in so many. Writing has one in two.
inline constexpr std::uint32_t kWordsPerFunctionWordOfOutput = 6;

}  // namespace kindred::fingerprint
