#pragma once

// Released names that the engine does not use. Only the forwarding headers include this.

#include "model/catalogue.hpp"
#include "tutor/plain_data.hpp"

namespace pivot_tutor {

inline std::span<const Phrase> transportPhrases() { return phrasesOf("topics/transport"); }

}  // namespace pivot_tutor

namespace pivot_tutor::transport {

inline Sentence phrase(std::string_view key) { return say(std::string("transport.").append(key)); }
inline Json answerWith(const char* field, Json value) { return object({{field, std::move(value)}}); }

}  // namespace pivot_tutor::transport
