import path from 'node:path';
import { Fd, File, type Inode, OpenFile, wasi } from '@bjorn3/browser_wasi_shim';
import type { JobFiles } from './job-files.js';

type Opened = { ret: number; fd_obj: Fd | null };
type Stated = { ret: number; filestat: wasi.Filestat | null };

/** A folder of the job's files, as WASI asks for it. The method names are WASI's. */
export class OpenFolder extends Fd {
  private names: string[] | undefined;

  constructor(
    private readonly files: () => JobFiles,
    private readonly folder: string,
  ) {
    super();
  }

  override fd_prestat_get(): { ret: number; prestat: wasi.Prestat | null } {
    return { ret: 0, prestat: wasi.Prestat.dir(this.folder) };
  }

  override fd_fdstat_get(): { ret: number; fdstat: wasi.Fdstat } {
    const fdstat = new wasi.Fdstat(wasi.FILETYPE_DIRECTORY, 0);
    // libc's access() and open() take a file's rights from these.
    fdstat.fs_rights_base = fdstat.fs_rights_inherited = (1n << 29n) - 1n;
    return { ret: 0, fdstat };
  }

  override fd_filestat_get(): Stated {
    return this.path_filestat_get(0, '.');
  }

  override path_filestat_get(_flags: number, name: string): Stated {
    const inode = this.files().find(this.resolve(name));
    return inode ? { ret: 0, filestat: inode.stat() } : { ret: wasi.ERRNO_NOENT, filestat: null };
  }

  override path_open(
    _lookup: number,
    name: string,
    oflags: number,
    rights: bigint,
    _inherited: bigint,
    fdflags: number,
  ): Opened {
    const guest = this.resolve(name);
    if (oflags & (wasi.OFLAGS_CREAT | wasi.OFLAGS_TRUNC) || rights & BigInt(wasi.RIGHTS_FD_WRITE)) {
      return this.openToWrite(guest, oflags, fdflags);
    }
    const inode = this.files().find(guest);
    if (inode === undefined) return { ret: wasi.ERRNO_NOENT, fd_obj: null };
    if (!(inode instanceof File)) return { ret: 0, fd_obj: new OpenFolder(this.files, guest) };
    return oflags & wasi.OFLAGS_DIRECTORY
      ? { ret: wasi.ERRNO_NOTDIR, fd_obj: null }
      : { ret: 0, fd_obj: new OpenFile(inode) };
  }

  override fd_readdir_single(cookie: bigint): { ret: number; dirent: wasi.Dirent | null } {
    this.names ??= this.files().list(this.folder);
    const name = this.names[Number(cookie)];
    if (name === undefined) return { ret: 0, dirent: null };
    return { ret: 0, dirent: new wasi.Dirent(cookie + 1n, cookie + 1n, name, wasi.FILETYPE_UNKNOWN) };
  }

  override path_create_directory(name: string): number {
    this.files().makeFolder(this.resolve(name));
    return 0;
  }

  override path_unlink_file(name: string): number {
    return this.path_unlink(name).ret;
  }

  override path_remove_directory(name: string): number {
    return this.path_unlink(name).ret;
  }

  /** With path_link, this is how the shim renames. */
  override path_unlink(name: string): { ret: number; inode_obj: Inode | null } {
    const inode = this.files().find(this.resolve(name));
    if (inode) this.files().remove(this.resolve(name));
    return { ret: inode ? 0 : wasi.ERRNO_NOENT, inode_obj: inode ?? null };
  }

  override path_link(name: string, inode: Inode): number {
    if (inode instanceof File) this.files().write(this.resolve(name), inode);
    else this.files().makeFolder(this.resolve(name));
    return 0;
  }

  /** The host follows links, so the module meets none. */
  override path_readlink(): { ret: number; data: null } {
    return { ret: wasi.ERRNO_INVAL, data: null };
  }

  override path_filestat_set_times(): number {
    return 0;
  }

  private openToWrite(guest: string, oflags: number, fdflags: number): Opened {
    const appends = (fdflags & wasi.FDFLAGS_APPEND) !== 0;
    const creates = (oflags & wasi.OFLAGS_CREAT) !== 0;
    // Haskell opens first and truncates after. Looking at the old output then would make the job depend on it.
    const old = appends || !creates ? this.files().find(guest) : this.files().written.get(guest);
    if (old && oflags & wasi.OFLAGS_EXCL) return { ret: wasi.ERRNO_EXIST, fd_obj: null };
    if (!old && !creates) return { ret: wasi.ERRNO_NOENT, fd_obj: null };
    const file = new File(old instanceof File && !(oflags & wasi.OFLAGS_TRUNC) ? old.data : []);
    this.files().write(guest, file);
    const opened = new GrowingFile(file);
    if (appends) opened.fd_seek(0n, wasi.WHENCE_END);
    return { ret: 0, fd_obj: opened };
  }

  private resolve(name: string): string {
    return path.posix.resolve(this.folder, name);
  }
}

/** Text that is made as it is read. */
export class Stream extends OpenFile {
  private rest = Buffer.alloc(0);

  constructor(private readonly more: () => Uint8Array | string | undefined) {
    super(new File([]));
  }

  override fd_read(size: number): { ret: number; data: Uint8Array } {
    if (size > 0 && this.rest.length === 0) this.rest = Buffer.from(this.more() ?? '');
    const data = this.rest.subarray(0, size);
    this.rest = this.rest.subarray(size);
    return { ret: 0, data };
  }
}

const LARGEST_FILE = 2 ** 30;

/** The shim copies the whole file at every write, which takes minutes for a large output. */
class GrowingFile extends OpenFile {
  override fd_write(data: Uint8Array): { ret: number; nwritten: number } {
    const end = Number(this.file_pos) + data.length;
    if (end > LARGEST_FILE) return { ret: wasi.ERRNO_FBIG, nwritten: 0 };
    if (end > this.file.data.buffer.byteLength) {
      const roomy = new Uint8Array(end * 2);
      roomy.set(this.file.data);
      this.file.data = roomy.subarray(0, end);
    } else if (end > this.file.data.length) this.file.data = new Uint8Array(this.file.data.buffer, 0, end);
    return super.fd_write(data);
  }
}
