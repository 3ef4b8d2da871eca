import { identityOf } from '../epc/decode.js';
import type { EpcFields } from '../epc/identity.js';
import { formatElementString, formatLink, type Element } from '../keys/elements.js';
import { formatCanonicalLink, formatKey } from '../keys/format.js';
import type { KeyLayout } from '../keys/layouts.js';
import { identityValues } from '../keys/parse.js';
import type { DecodedPlus } from '../plus/read.js';
import type { Decoded } from '../schemes/binary.js';
import { identityFieldNames } from '../schemes/table.js';
import type { Gs1Description } from './description.js';

/** Describes an EPC in a scheme that has a tag URI. */
export function describeWithUris(hex: string, decoded: Decoded): Gs1Description {
  const identity = identityOf(hex, decoded);
  const { elementString, digitalLink, idUri, fields } = identity;
  return {
    kind: 'gs1',
    label: elementString ?? idUri.replace('urn:epc:id:', ''),
    uri: idUri,
    ...identity,
    ...(fields.serial !== undefined && { serial: fields.serial }),
    ...(digitalLink !== undefined && { canonicalLink: digitalLink }),
  };
}

/** The fields after the company prefix and the reference, which do not depend on where the prefix ends. */
function fieldsAfterKey(layout: KeyLayout, identity: readonly Element[]): EpcFields {
  const values = identityValues(layout, identity, 0);
  return Object.fromEntries(
    identityFieldNames(layout.family)
      .map((name, index) => [name, values[index]])
      .slice(2),
  ) as EpcFields;
}

export function describePlus(hex: string, decoded: DecodedPlus): Gs1Description {
  const { scheme, filter, identity, data, dataProblem, hostname } = decoded;
  const elements = [...identity, ...data];
  const fields = fieldsAfterKey(scheme.key, identity);
  const canonicalLink = formatCanonicalLink(scheme.key, identity);
  return {
    kind: 'gs1',
    label: formatElementString(elements),
    uri: canonicalLink,
    hex,
    scheme: scheme.name,
    filter,
    fields,
    ...formatKey(scheme.key, elements),
    ...(fields.serial !== undefined && { serial: fields.serial }),
    canonicalLink,
    ...(data.length > 0 && { data: Object.fromEntries(data.map(({ ai, value }) => [ai, value])) }),
    ...(dataProblem !== undefined && {
      dataProblem: `Some of the data after the EPC cannot be read: ${dataProblem}.`,
    }),
    ...(hostname !== undefined && { hostname, hostLink: formatLink(scheme.key, elements, hostname) }),
  };
}
