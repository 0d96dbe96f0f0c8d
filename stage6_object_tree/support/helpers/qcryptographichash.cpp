// MD5 as in RFC 1321, and SHA-1 and SHA-256 as in FIPS 180-4. Each pads the message to blocks of
// sixteen words, and stirs one block after another into a few words of state.
#include "support/helpers/qcryptographichash.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

namespace {

using HashWords = std::vector<quint32>;

quint32 rotatedLeft(quint32 word, int bits) {
    return word << bits | word >> (32 - bits);
}

quint32 fractionBits(double number) {
    return static_cast<quint32>((number - std::floor(number)) * 0x1p32);
}

/// The first bits after the point in that root of each of the first primes.
HashWords rootsOfPrimes(std::size_t count, double (*root)(double)) {
    HashWords words;
    for (int number = 2; words.size() < count; ++number) {
        int divisor = 2;
        while (number % divisor != 0)
            ++divisor;
        if (divisor == number)
            words.push_back(fractionBits(root(number)));
    }
    return words;
}

HashWords stirMd5(HashWords s, const HashWords &block) {
    constexpr int shifts[4][4] = {
        {7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}};
    for (int i = 0; i < 64; ++i) {
        const quint32 b = s[1], c = s[2], d = s[3];
        const quint32 mixes[] = {(b & c) | (~b & d), (d & b) | (~d & c), b ^ c ^ d, c ^ (b | ~d)};
        const int positions[] = {i, 5 * i + 1, 3 * i + 5, 7 * i};
        const quint32 sum = s[0] + mixes[i / 16] + fractionBits(std::fabs(std::sin(i + 1)))
                            + block[positions[i / 16] % 16];
        s = {d, b + rotatedLeft(sum, shifts[i / 16][i % 4]), b, c};
    }
    return s;
}

HashWords stirSha1(HashWords s, HashWords w) {
    constexpr quint32 constants[] = {0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6};
    for (int i = 0; i < 80; ++i) {
        if (i >= 16)
            w.push_back(rotatedLeft(w[i - 3] ^ w[i - 8] ^ w[i - 14] ^ w[i - 16], 1));
        const quint32 b = s[1], c = s[2], d = s[3];
        const quint32 mixes[] = {(b & c) | (~b & d), b ^ c ^ d, (b & c) | (b & d) | (c & d),
                                 b ^ c ^ d};
        s = {rotatedLeft(s[0], 5) + mixes[i / 20] + s[4] + constants[i / 20] + w[i], s[0],
             rotatedLeft(b, 30), c, d};
    }
    return s;
}

HashWords stirSha256(HashWords s, HashWords w) {
    static const HashWords constants = rootsOfPrimes(64, [](double x) { return std::cbrt(x); });
    const auto spread = [](quint32 word, int first, int second) {
        return rotatedLeft(word, 32 - first) ^ rotatedLeft(word, 32 - second);
    };
    for (int i = 0; i < 64; ++i) {
        if (i >= 16) {
            w.push_back(w[i - 16] + (spread(w[i - 15], 7, 18) ^ w[i - 15] >> 3) + w[i - 7]
                        + (spread(w[i - 2], 17, 19) ^ w[i - 2] >> 10));
        }
        const quint32 a = s[0], e = s[4];
        const quint32 first = s[7] + (spread(e, 6, 11) ^ rotatedLeft(e, 7))
                              + ((e & s[5]) ^ (~e & s[6])) + constants[i] + w[i];
        const quint32 second =
            (spread(a, 2, 13) ^ rotatedLeft(a, 10)) + ((a & s[1]) ^ (a & s[2]) ^ (s[1] & s[2]));
        s = {first + second, a, s[1], s[2], s[3] + first, e, s[5], s[6]};
    }
    return s;
}

std::string bytesOf(quint64 number, int count, bool isLowFirst) {
    std::string bytes;
    for (int i = 0; i < count; ++i)
        bytes += static_cast<char>(number >> 8 * (isLowFirst ? i : count - 1 - i));
    return bytes;
}

HashWords blockAt(const std::string &bytes, std::size_t start, bool isLowFirst) {
    HashWords block(16);
    for (std::size_t i = 0; i < 64; ++i)
        block[i / 4] |= quint32(uchar(bytes[start + i])) << 8 * (isLowFirst ? i % 4 : 3 - i % 4);
    return block;
}

} // namespace

QByteArray QCryptographicHash::hash(const QByteArray &data, Algorithm algorithm) {
    const bool isMd5 = algorithm == Md5;
    HashWords state = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0};
    if (algorithm == Sha256)
        state = rootsOfPrimes(8, [](double x) { return std::sqrt(x); });
    state.resize(state.size() - isMd5);

    std::string bytes = data.toStdString() + '\x80';
    bytes.append((120 - bytes.size() % 64) % 64, '\0');
    bytes += bytesOf(quint64(data.size()) * 8, 8, isMd5);
    for (std::size_t start = 0; start < bytes.size(); start += 64) {
        const HashWords block = blockAt(bytes, start, isMd5);
        const HashWords stirred = isMd5               ? stirMd5(state, block)
                                  : algorithm == Sha1 ? stirSha1(state, block)
                                                      : stirSha256(state, block);
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] += stirred[i];
    }
    std::string result;
    for (const quint32 word : state)
        result += bytesOf(word, 4, isMd5);
    return QByteArray::fromStdString(result);
}
