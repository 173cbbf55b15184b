/** The forms for xylnatmVclTable and xylnatmVplTable, whose columns differ only by their prefix. */
import type { Level } from '@atm-console/atm';
import { Text } from '@mantine/core';
import { PLAIN_TEXT, type Setting, type SettingsGroup } from '../../components/mib/settings-dialog';

export const PRIORITIES: Record<string, string> = {
  qosCbrPrs: 'CBR, reference clock',
  qosCbr: 'CBR',
  qosVbrRt: 'rt-VBR',
  qosVbrNrt: 'nrt-VBR',
  qosAbr: 'ABR',
  qosUbr: 'UBR',
};

export const POLICING: Record<string, string> = {
  cntGcraDxCell: 'Discard',
  mrkGcraDxCell: 'Mark and discard',
  mrkGcraPsCell: 'Mark and pass',
  cntGcraPsCell: 'Only count',
};

export const FRAME_DISCARD: Record<string, string> = {
  earlyPktDiscard: 'Whole frames (EPD)',
  partialPktDiscard: 'Rest of the frame (PPD)',
  disable: 'Single cells',
};

export const POLICE_MODES: Record<string, string> = {
  gcraEmDxAll: 'Discard all',
  gcraEmMarkClp0DxClp1: 'Mark CLP 0, discard CLP 1',
  gcraEmMarkAllDxAll: 'Mark all, discard all',
  gcraEmMarkClp0DxAll: 'Mark CLP 0, discard all',
};

const FACING: Record<Level, Record<string, string>> = {
  vc: { vcUni: 'An end system (UNI)', vcNni: 'A switch (NNI)', unknown: 'Unknown' },
  vp: { vpUni: 'An end system (UNI)', vpNNI: 'A switch (NNI)', unknown: 'Unknown' },
};

export const trafficSettings = (level: Level): SettingsGroup[] => [
  {
    legend: 'Priority',
    settings: {
      TransportPriority: {
        label: 'Queue',
        description: 'The class in which the switch carries its cells.',
        choices: PRIORITIES,
        caution: 'The queue changes, but the traffic contract and the booked bandwidth do not.',
      },
      UserPriority: {
        label: 'User priority',
        description: '0 is the highest, and 15 the lowest.',
        range: [0, 15],
      },
    },
  },
  {
    legend: 'Policing',
    settings: {
      StatsMode: {
        label: 'Cells beyond the contract',
        description: 'Marking sets a cell’s CLP and EFCI bits.',
        choices: POLICING,
      },
      AAL5Discard: {
        label: 'In congestion, drop',
        description: 'CBR and rt-VBR always lose single cells.',
        choices: FRAME_DISCARD,
      },
    },
  },
  {
    legend: 'Link',
    settings: {
      ConnectionDescr: { label: 'Description', spelling: PLAIN_TEXT },
      ChanType: { label: 'Faces', choices: FACING[level] },
      LgclChanRedirect: { label: 'May be redirected', on: 'allowed', off: 'notAllowed' },
    },
  },
];

const OAM_SWITCHES = {
  F4F5SegEndpt: 'End segment OAM flows here',
  F4F5CopySeg: 'Copy segment OAM cells',
  F4F5End2EndEndpt: 'End end-to-end OAM flows here',
  F4F5CopyEnd2End: 'Copy end-to-end OAM cells',
  OamEndpt: 'End other OAM cells here',
  OamCopy: 'Copy other OAM cells',
};
const RM_SWITCHES = {
  RmFwdEndpt: 'End forward RM cells here',
  RmBkwdEndpt: 'End backward RM cells here',
  RmFwdCopy: 'Copy forward RM cells',
  RmBkwdCopy: 'Copy backward RM cells',
  RmFwdGcraAdv: 'Police forward RM cells',
  RmBkwdGcraAdv: 'Police backward RM cells',
  RmDiscard: 'Discard RM cells',
};
export const SWITCH_LABELS = { ...OAM_SWITCHES, ...RM_SWITCHES };

const switches = (labels: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(labels).map(([name, label]): [string, Setting] => [
      name,
      { label, on: 'enable', off: 'disable' },
    ]),
  );

export const OAM_SETTINGS: readonly SettingsGroup[] = [
  {
    legend: 'OAM (F4 and F5)',
    note: (
      <Text c="dimmed" mb="xs">
        The MIB reserves all of these for a later release, so a switch may ignore or refuse them.
      </Text>
    ),
    settings: switches(OAM_SWITCHES),
  },
  { legend: 'Resource management (ABR)', settings: switches(RM_SWITCHES) },
];
